#include "grader/tests/judge/judging.hpp"

namespace deltahat::test {
namespace {

const std::string computing = "kind: compute\n" + given(a_to_f) +
                              "questions: [{closure: [E]}, {delta_hat: {from: A, word: '01'}}, "
                              "{delta_hat: {from: D, word: '0'}}, {accepts: '01'}]\n";
const std::string listing = with(no_11, "dfa", "words") + "accepted: 3\nrejected: 2\n";
const std::string proving = with(no_11, "dfa", "invariant") + given(no_11_dfa);
const std::string proof = R"(invariants:
  A: {all: [{not: {contains: '11'}}, {not: {ends_with: 1}}]}
  B: (0+10)*1
  C: {contains: '11'}
)";

}  // namespace

TEST_CASE("computed values may be written in many ways") {
  for (const char* answers : {"[[B, C, D, E], [C, D], [], yes]", "[{E, D, C, B}, {D,C}, {}, True]",
                              "['{B, C, D, E}', 'C, D', ∅, accept]", "[BCDE, C D, empty, Y]",
                              "\n- B, C, D, E\n- (C, D)\n- Ø\n- accepted",
                              "{4: yes, 3: none, 2: [C, D], 1: [b, c, d, e]}"}) {
    CAPTURE(std::string(answers));
    CHECK(judged(computing, std::string("answers: ") + answers).status == Status::correct);
  }
  const std::string single = "kind: compute\n" + given(a_to_f) + "questions: [{closure: [B]}]\n";
  CHECK(judged(single, "answers: [B, D]").status == Status::correct);
  CHECK(judged(single, "answers: [[B, D]]").status == Status::correct);
}

TEST_CASE("each wrong value is explained, and costs its share") {
  const Verdict verdict = judged(computing, "answers: [[B, C, E], [C, D], [], yes]");
  CHECK(codes(verdict) == "wrong-value closure-one-step");
  CHECK(verdict.score == 7.5);
  CHECK(codes(judged(computing, "answers: [[B, C, D], [C, D, Z], [D], no]")) ==
        "wrong-value own-state-left-out wrong-value not-a-state wrong-value extra-state "
        "wrong-value accepting-rule");
  CHECK(codes(judged(computing, "answers: [BCDE, CD, [], maybe]")) == "expected-yes-or-no");
  CHECK(codes(judged(computing, "answers: [BCDE, CD, []]")) == "unanswered");
  CHECK(judged(computing, "answers: [B, C, D, E, C, D]").status == Status::invalid);
  CHECK(judged(computing, "answers: [[], [], [], []]").score == 0);
  CHECK(judged(computing, "answers: [yes, yes, yes, yes]").score == 0);
}

TEST_CASE("listed words must be enough, distinct and on the right side") {
  for (const std::string empty : {"ε", "''", "λ", "epsilon"}) {
    CHECK(judged(listing, "accepted: [" + empty + ", 0, 010]\nrejected: 11, 011").status ==
          Status::correct);
  }
  CHECK(judged(listing, "accepted: [0, 1, 00, 01]\nrejected: [11, 011]").status == Status::correct);
  const Verdict wrong = judged(listing, "accepted: [0, 1, 110]\nrejected: [11, 011]");
  CHECK(wrong.wrongly_accepted->word == "110");
  CHECK(wrong.score == 6);
  CHECK(codes(judged(listing, "accepted: [ε, '', 0]\nrejected: [11, 011]")) == "too-few-words");
  CHECK(codes(judged(listing, "accepted: [ε, 1, 0]\nrejected: [11, 2]")) == "foreign-symbol");
  CHECK(judged(listing, "accepted: [0, 1, 00]").score == 6);
  CHECK(judged(listing, "accepted: [0, 1, 11]\nrejected: [0, 1, 11]").score == 0);
}

TEST_CASE("a lower bound needs words that are all told apart") {
  const std::string spec = with(no_11, "dfa", "lower-bound") + "at_least: 3\n";
  CHECK(judged(spec, "words: [ε, 1, 11]").status == Status::correct);
  const Verdict alike = judged(spec, "words: [0, 1, 10]");
  CHECK(remark(alike, "not-distinguishable").message.starts_with("No suffix tells 0 and 10 apart"));
  CHECK(alike.score == 5);
  CHECK(judged(spec, "words: [ε, 1, 11, 0]").status == Status::wrong);
  CHECK(codes(judged(spec, "words: [ε, 1]")) == "too-few-words");
  CHECK(codes(judged(spec, "words: [ε, 1, 2]")) == "foreign-symbol");
  CHECK(judged(spec, "words: [0, 0, 0]").score == 0);
  CHECK(judged(spec, "words: [ε]").score == 0);
}

TEST_CASE("a refutation is a word on which the automaton errs") {
  const std::string zeros_then_ones =
      given("start: A\naccept: [B]\ntransitions:\n  A: {0: A, 1: B}\n  B: {1: B}");
  const auto status = [&](const std::string& claim, const std::string& word) {
    return judged("kind: refute\n" + zeros_then_ones + claim, "word: '" + word + "'").status;
  };
  CHECK(status("nonregular: equal-runs", "001") == Status::correct);
  CHECK(status("nonregular: equal-runs", "0011") == Status::wrong);
  CHECK(status("nonregular: equal-runs", "") == Status::wrong);
  CHECK(status("nonregular: equal-runs", "10") == Status::wrong);
  CHECK(status("nonregular: balanced", "") == Status::correct);
  CHECK(status("nonregular: balanced", "0101") == Status::correct);
  CHECK(status("nonregular: balanced", "0110") == Status::wrong);
  CHECK(status("nonregular: palindromes", "010") == Status::correct);
  CHECK(status("nonregular: palindromes", "11") == Status::wrong);
  CHECK(status("nonregular: palindromes", "2") == Status::wrong);
  CHECK(status("language: {ends_with: 1}", "101") == Status::correct);
  CHECK(status("language: {ends_with: 1}", "01") == Status::wrong);
}

TEST_CASE("any invariants that carry the induction are a proof") {
  CHECK(judged(proving, proof).status == Status::correct);
  // Weaker than the words that reach the state, and still enough.
  const std::string spec = "kind: invariant\nlanguage: {contains: 1}\n" +
                           given(
                               "start: A\naccept: [B, C]\ntransitions:\n  A: {0: A, 1: B}\n"
                               "  B: {else: C}\n  C: {else: B}");
  CHECK(judged(spec, "invariants: {A: 0*, B: {contains: 1}, C: {contains: 1}}").status ==
        Status::correct);
}

TEST_CASE("a failed proof is told which obligation fails, with a word") {
  const Verdict weak = judged(proving, with(proof, ", {not: {ends_with: 1}}", ""));
  CHECK(remark(weak, "step-fails").message ==
        "The step from A on 1 fails: 1 satisfies the invariant of A, but 11 does not satisfy that "
        "of B, where the move leads.");
  CHECK(remark(weak, "step-fails").pointer == "allows 1, which does not lead here");
  CHECK(weak.score == 6);
  const std::string unstrengthened =
      "invariants: {A: {not: {contains: 11}}, B: {not: {contains: 11}}, C: {contains: 11}}";
  CHECK(judged(proving, unstrengthened).score == 2.6);
  const Finding narrow = remark(judged(proving, with(proof, "(0+10)*1", "0*1")), "step-fails");
  CHECK(narrow.pointer == "leaves out 101, which leads here");
  CHECK(narrow.place.line == 3);
  CHECK(codes(judged(proving, with(proof, "{not: {ends_with: 1}}", "{ends_with: 0}"))) ==
        "basis-fails");
  CHECK(codes(judged(proving, with(proof, "{contains: '11'}\n", "{contains: 1}\n"))) ==
        "conclusion-fails");
  CHECK(codes(judged(proving, with(proof, "  B: (0+10)*1\n", ""))) == "missing-invariant");
  CHECK(judged(proving, with(proof, "  B:", "  Z:")).status == Status::invalid);
  for (const std::string all : {"(0+1)*", "∅", "(0+10)*(1+ε)"}) {
    CHECK(judged(proving, "invariants:\n  A: " + all + "\n  B: " + all + "\n  C: " + all).score ==
          0);
  }
}

TEST_CASE("a student who is told only the verdict learns nothing about which value is wrong") {
  for (const Verdict& verdict :
       {judged(computing, "answers: [B, C, D, no]"),
        judged(listing, "accepted: [0, 1, 110]\nrejected: [11, 01]"),
        judged(proving, "invariants: {A: 1, B: 0, C: 00}"),
        judged(with(no_11, "dfa", "lower-bound") + "at_least: 2", "words: [0, 00]"),
        judged(with(no_11, "dfa", "refute") + given(no_11_dfa), "word: 0"),
        judged("kind: remove-epsilon\n" + given(a_to_f), no_11_dfa),
        judged("kind: determinize\n" + given(a_to_f),
               "{start: {A}, accept: [{A}], transitions: {{A}: {0: {A}}}}")}) {
    CHECK_FALSE(restricted(verdict, Feedback::counterexample).remarks.empty());
    CHECK(codes(restricted(verdict, Feedback::verdict)).empty());
  }
}

TEST_CASE("a missing move is a step into a dead state") {
  const std::string spec =
      with(no_11, "dfa", "invariant") +
      given("start: A\naccept: [A, B]\ntransitions:\n  A: {0: A, 1: B}\n  B: {0: A}");
  CHECK(judged(spec, "invariants:\n  A: (0+10)*\n  B: (0+10)*1").status == Status::correct);
  CHECK(remark(judged(spec, "invariants:\n  A: (0+10)*\n  B: (0+10)*1+0"), "step-fails")
            .message.starts_with("The step from B on 1 fails"));
}

}  // namespace deltahat::test
