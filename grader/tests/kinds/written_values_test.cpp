// Words, replies and terms as students type them: read as meant, or refused at their line.
#include "grader/tests/judge/judging.hpp"

namespace deltahat::test {
namespace {

const std::string two_each =
    "kind: words\nalphabet: [a, b]\nlanguage: {starts_with: a}\naccepted: 2\nrejected: 2\n";
const std::string four_questions =
    "kind: compute\n" + given(a_to_f) +
    "questions: [{closure: [B]}, {delta_hat: {from: A, word: '01'}}, "
    "{delta_hat: {from: F, word: '0'}}, {accepts: '01'}]\n";

void check_correct(const std::string& spec, std::initializer_list<std::string> answers) {
  for (const std::string& answer : answers) {
    const Verdict verdict = judged(spec, answer);
    INFO(answer, " gives ", codes(verdict));
    CHECK(verdict.status == Status::correct);
  }
}

// The code and line of the reason why the answer is invalid.
std::string invalidity(const std::string& spec, const std::string& answer) {
  const Verdict verdict = judged(spec, answer);
  if (verdict.status != Status::invalid) return "it is read";
  const Finding& finding = verdict.remarks[0].finding;
  return name_of(finding.code) + " " + std::to_string(finding.place.line);
}

}  // namespace

TEST_CASE("spaces, lines and semicolons part words whose symbols are single characters") {
  check_correct(two_each, {"accepted:\n  a\n  ab\nrejected:\n  b\n  ba",
                           "accepted: a ab\nrejected: b  ε", "accepted: a; ab\nrejected: b,\n  ba",
                           "accepted: |\n  a\n  ab\nrejected:\n  b\n\n  ba"});
  check_correct(with(no_11, "dfa", "lower-bound") + "at_least: 3",
                {"words: 0 1 11", "words:\n  0\n  1\n  11"});
  const auto place = [](const std::string& words) {
    return remark(judged(two_each, "rejected: [b, ba]\naccepted: " + words), "wrongly-accepted")
        .place;
  };
  CHECK(place("a bb") == Place{2, 13, 2});
  CHECK_FALSE(place("a\n  bb").known());
}

TEST_CASE("what could be one word or two is refused") {
  for (const std::string list : {"\n  - aa\n    b\n  - a", "\n  [a b, aa]", "\n  a b, aa",
                                 "\n  'a ab'", "\n  a, ab\n  aa", "\n  [a, ab\n  aa]"}) {
    CAPTURE(list);
    CHECK(invalidity(two_each, "rejected: [b, bb]\naccepted:" + list) == "ambiguous-word 3");
  }
  CHECK(invalidity(with(no_11, "dfa", "refute") + given(no_11_dfa), "word: 0 1 1") ==
        "expected-word 1");
  const std::string commas = with(two_each, "[a, b]", "[a, ',']");
  check_correct(commas, {"accepted: a a,a\nrejected: [',', ',a']"});
  CHECK(invalidity(commas, "accepted: a, aa") == "ambiguous-word 1");
}

TEST_CASE("long symbols keep their spaces, but a word keeps to its line") {
  const std::string spec =
      "kind: words\nalphabet: [on, off]\nlanguage: {starts_with: on}\naccepted: 2\n";
  check_correct(spec, {"accepted: on off, on on", "accepted:\n  - on off\n  - on"});
  CHECK(invalidity(spec, "accepted:\n  on off\n  on on") == "ambiguous-word 2");
  CHECK(invalidity(spec, "accepted:\n  - on\n  - on off\n    off") == "ambiguous-word 3");
}

TEST_CASE("each spelling of ∅ is the same in a cell and in a reply") {
  const std::string one_word = "kind: nfa\nalphabet: [0, 1]\nlanguage: {words: ['0']}\n";
  const std::string nowhere = "kind: compute\n" + given(a_to_f) +
                              "questions: [{delta_hat: {from: D, word: '0'}}, {closure: [D]}]\n";
  for (const std::string spelling : {"∅", "{}", "[]", "Ø", "φ", "phi", "\\emptyset", "empty",
                                     "Empty set", "none", "null", "~", "-", "–", "—"}) {
    const std::string nfa =
        "start: A\naccept: B\ntransitions:\n  A: {0: B, 1: " + spelling + "}\n  B: {}\n";
    check_correct(one_word + "max_states: 2\n", {nfa});
    check_correct(nowhere, {"answers: [" + spelling + ", D]"});
  }
}

TEST_CASE("a look-alike of ε is the empty word, unless it is a symbol") {
  const std::string induction = with(no_11, "dfa", "invariant") + given(no_11_dfa);
  const std::string others = "\n  B: (0+10)*1\n  C: {contains: 11}";
  for (const std::string sign : {"ɛ", "Λ", "∈", "\\epsilon", "\\varepsilon"}) {
    check_correct(two_each, {"accepted: [a, ab]\nrejected: [b, " + sign + "]"});
    check_correct(induction, {"invariants:\n  A: {any: [(0+10)*0, (0+10)*10, {words: [" + sign +
                                  "]}]}" + others,
                              "invariants:\n  A: (0+10)*(0+" + sign + ")" + others});
  }
  check_correct("kind: words\nalphabet: [a, ∈]\nlanguage: {length: 1}\naccepted: 2",
                {"accepted: [a, ∈]"});
}

TEST_CASE("accept and reject list words where words are asked for") {
  check_correct(two_each,
                {"accept: [a, ab]\nreject: [b, ba]", "Accepts: [a, ab]\nrejected: [b, ba]"});
  CHECK(codes(judged(two_each, no_11_dfa)).starts_with("wrong-shape"));
}

TEST_CASE("replies may be numbered, and may repeat their questions") {
  check_correct(
      four_questions,
      {"answers:\n  1. {B, D}\n  2. {C, D}\n  3. D\n  4. yes",
       "answers:\n  1) B, D\n  2) C D\n  3) {D}.\n  4) Yes.",
       "answers:\n  - 1. {B, D}\n  - 2. CD\n  - 4. yes\n  - 3. D",
       "answers:\n  - 1: {B, D}\n  - 2: CD\n  - 3: D\n  - 4: yes",
       "answers:\n  Q1: BD\n  Question 2: CD\n  3.: D\n  4): yes",
       "answers:\n  BD\n  {C, D}\n  D\n  yes", "answers: BD, {C, D}, D, yes",
       "answers:\n  - CL({B}) = {B, D}\n  - δ̂(A, 01) = {C, D}\n  - D\n  - Is 01 accepted? yes",
       "answers:\n  - delta(F,0) = D\n  - yes\n  - CL(B) = BD\n  - δ̂(A, 01) = δ̂(E, 1) = CD",
       "answers:\n  1. CL(B) = {B, D}\n  2. δ̂(A, 01) = {C, D}\n  3. D\n  4. yes",
       "answers:\n  δ̂(A, 01): CD\n  CL(B): BD\n  3: D\n  4: yes"});
  CHECK(codes(judged(four_questions, "answers:\n  1. BD\n  2.\n  4. yes")) ==
        "unanswered unanswered");
  CHECK(codes(judged(four_questions, "answers:\n  1:\n  2: CD\n  3: D\n  4: yes")) == "unanswered");
  const Verdict wrong = judged(four_questions, "answers:\n  1. BD\n  2. {C}\n  3. D\n  4. yes");
  CHECK(wrong.score == 7.5);
  CHECK_FALSE(remark(wrong, "wrong-value").place.known());
}

TEST_CASE("a state that is a number is not taken for a question's") {
  const std::string spec =
      "kind: compute\n" +
      given("{start: 1, accept: [2], transitions: {1: {a: [1, 2]}, 2: {b: 2}}}") +
      "questions: [{delta_hat: {from: 2, word: b}}, {delta_hat: {from: 1, word: a}}]";
  check_correct(spec, {"answers:\n  1. 2\n  2. 1, 2", "answers:\n  - 2.\n  - 1, 2"});
  CHECK(invalidity(spec, "answers:\n  1. 2.\n  2. 1, 2") == "ambiguous-answers 2");
}

TEST_CASE("replies that cannot be matched to questions are refused") {
  for (const std::string answers :
       {"B, D\n  C, D\n  D\n  yes", "B D\n  CD\n  yes", "BD\n  CD\n  yes", "- B\n    D\n  - CD",
        "- 1. δ̂(F, 0) = D", "first: BD"}) {
    CAPTURE(answers);
    CHECK(invalidity(four_questions, "answers:\n  " + answers) == "ambiguous-answers 2");
  }
  CHECK(invalidity(four_questions, "answers:\n  - BD\n  - it is {C, D}") == "expected-set 3");
  CHECK(invalidity(four_questions, "answers:\n  - 1. BD\n  - 1. CD") == "duplicate-key 3");
  CHECK(invalidity(four_questions, "answers:\n  - 5. BD") == "expected-number 2");
}

TEST_CASE("an invariant that is no term is told what to write") {
  const std::string induction = with(no_11, "dfa", "invariant") + given(no_11_dfa);
  const auto advice = [&](const std::string& term) {
    return judged(induction, "invariants:\n  A: " + term).remarks.at(0).finding.message;
  };
  CHECK(advice("{and: [0, 1]}").ends_with("Did you mean `all`?"));
  CHECK(advice("{or: [0, 1]}").ends_with("Did you mean `any`?"));
  for (const std::string prose : {"ends in 0 and has no 11", "even", "no 11 (so far?)"}) {
    CHECK(advice(prose).find("write {all: [{ends_with: \"0\"}") != std::string::npos);
  }
  CHECK(advice("{all: {contains: 0}, {contains: 1}}").find("square brackets") != std::string::npos);
  CHECK(advice("0 U eps").ends_with("for union, write `+`."));
}

}  // namespace deltahat::test
