#include "grader/engine/minimize.hpp"
#include "grader/engine/run.hpp"
#include "grader/judge/comparison.hpp"
#include "grader/tests/judge/judging.hpp"

namespace deltahat::test {
namespace {

std::string binary_task(const std::string& kind, const std::string& language) {
  return "kind: " + kind + "\nalphabet: [0, 1]\nlanguage: " + language + "\n";
}

// Accepts the words whose n-th symbol from the end is 1.
std::string from_the_end(int n) {
  std::string text = "start: s0\naccept: [s" + std::to_string(n) + "]\ntransitions:\n";
  text += "  s0: {0: s0, 1: [s0, s1]}\n";
  for (int i = 1; i < n; ++i) {
    text += "  s" + std::to_string(i) + ": {else: s" + std::to_string(i + 1) + "}\n";
  }
  return text;
}

std::optional<std::size_t> first_bad_length(const Nfa& in, const Nfa& out, std::size_t longest) {
  for (std::size_t length = 0; length <= longest; ++length) {
    for (std::uint32_t bits = 0; bits < 1U << length; ++bits) {
      Word word;
      for (std::size_t i = 0; i < length; ++i) word.push_back(bits >> i & 1);
      if (accepts(in, word) && !accepts(out, word)) return length;
    }
  }
  return std::nullopt;
}

}  // namespace

TEST_CASE("a wrong DFA is shown a word, its trace and the place to look") {
  const Verdict verdict = judged(no_11, with(no_11_dfa, "B: {0: A, 1: C}", "B: {0: A, 1: B}"));
  CHECK(verdict.status == Status::wrong);
  CHECK(codes(verdict) == "wrongly-accepted prefix-always-accepted repair-place unreachable-state");
  const Finding word = remark(verdict, "wrongly-accepted");
  CHECK(word.message == "Your DFA accepts 11, which is not in the language.");
  CHECK(word.detail == std::vector<std::string>{"A ─1→ B ─1→ B    B is accepting"});
  CHECK(verdict.wrongly_accepted->states.size() == 3);
  CHECK_FALSE(verdict.wrongly_rejected.has_value());
  const Finding place = remark(verdict, "repair-place");
  CHECK(place.message == "One change is enough. Look at where B goes on 1.");
  CHECK(place.place.line == 5);
  CHECK(place.pointer == "one change here would fix it");
}

TEST_CASE("both counterexamples are shortest ones") {
  Dice dice(7);
  for (int trial = 0; trial < 60; ++trial) {
    const Machine model = random_nfa(3, 2, true, dice);
    const Machine answer = random_nfa(3, 2, true, dice);
    const Verdict verdict = judge_for(model, "enfa").judge(Answer{answer});
    const auto length = [](const std::optional<Counterexample>& word) {
      return word && word->symbols.size() <= 6 ? std::optional(word->symbols.size()) : std::nullopt;
    };
    CHECK(length(verdict.wrongly_accepted) == first_bad_length(answer.nfa(), model.nfa(), 6));
    CHECK(length(verdict.wrongly_rejected) == first_bad_length(model.nfa(), answer.nfa(), 6));
  }
}

TEST_CASE("a partial DFA is right, with a note, unless it must be complete") {
  const std::string partial =
      "{start: A, accept: [A, B], transitions: {A: {0: A, 1: B}, B: {0: A}}}";
  CHECK(judged(no_11, partial).status == Status::correct);
  CHECK(codes(judged(no_11, partial)) == "missing-move");
  CHECK(judged(no_11 + "max_states: 2", partial).status == Status::correct);
  const Verdict strict = judged(no_11 + "complete: true", partial);
  CHECK(strict.status == Status::wrong);
  CHECK(codes(strict) == "incomplete right-language");
  CHECK(strict.score == 8);
  CHECK(judged(no_11, no_11_dfa + "  Z: {0: A, 1: Z}").status == Status::correct);
}

TEST_CASE("the right language in the wrong form is wrong, and is told that its language is right") {
  const std::string forked = with(no_11_dfa, "B: {0: A,", "B: {0: [A, C],");
  const std::string silent = with(no_11_dfa, "B: {0: A,", "B: {ε: C, 0: A,");
  CHECK(remark(judged(no_11, forked), "not-deterministic")
            .message.starts_with("This is not a DFA: on 0, B can go to A and C."));
  CHECK(judged(with(no_11, "dfa", "nfa"), forked).status == Status::correct);
  CHECK(judged(with(no_11, "dfa", "enfa"), silent).status == Status::correct);
  const std::vector<std::pair<Verdict, std::string>> cases = {
      {judged(no_11, forked), "not-deterministic"},
      {judged(no_11, silent), "epsilon-move"},
      {judged(with(no_11, "dfa", "nfa"), silent), "epsilon-move"},
      {judged(no_11 + "max_states: 2", no_11_dfa), "too-many-states"},
      {judged(no_11, "regex: (0+10)*(1+ε)"), "wrong-kind"},
      {judged(with(no_11, "dfa", "regex"), no_11_dfa), "wrong-kind"}};
  for (const auto& each : cases) {
    CHECK(each.first.status == Status::wrong);
    CHECK(codes(each.first).starts_with(each.second + " right-language"));
    CHECK_FALSE(each.first.wrongly_accepted.has_value());
    CHECK(each.first.score > 0);
  }
}

TEST_CASE("an expression copied from the prompt earns nothing as an automaton") {
  CHECK(judged(no_11 + "prompt: Convert `(0 + 10)*(1 + ε)`.", "regex: (0+10)*(1+ε)").score == 0);
}

TEST_CASE("a file of the wrong shape is invalid, and an empty one is missing") {
  CHECK(judged(no_11, "words: [0, 1]").status == Status::invalid);
  CHECK(codes(judged(with(no_11, "dfa", "lower-bound") + "at_least: 2", no_11_dfa)) ==
        "wrong-shape");
  CHECK(codes(judged(with(no_11, "dfa", "lower-bound") + "at_least: 2", "word: 0")) ==
        "wrong-shape");
  CHECK(judged(no_11, "# later\n").status == Status::missing);
}

TEST_CASE("a foreign symbol gets one warning, and makes an accepted word wrong") {
  const Verdict harmless = judged(no_11, with(no_11_dfa, "A: {0: A,", "A: {x: C, 0: A,"));
  CHECK(harmless.status == Status::correct);
  CHECK(codes(harmless) == "foreign-symbol");
  const Verdict harmful = judged(no_11, with(no_11_dfa, "A: {0: A,", "A: {x: A, 0: A,"));
  CHECK(harmful.wrongly_accepted->word == "x");
  CHECK(repair_text(harmful) == "remove the move from A on x to A");
  const Verdict regex = judged(with(no_11, "dfa", "regex"), "regex: (0+10)*(1+ε) + 2");
  CHECK(regex.wrongly_accepted->word == "2");
  CHECK(remark(regex, "foreign-symbol").severity == Severity::warning);
}

TEST_CASE("the language key is equal exactly for equal languages") {
  const std::string spec = with(no_11, "dfa", "regex");
  const auto key = [&](const std::string& regex) {
    return judged(spec, "regex: " + regex).language_key;
  };
  CHECK(key("(0+1)*1") == key("(0*1)*0*1"));
  CHECK(key("(0+1)*1") != key("(0+1)*0"));
  CHECK(key("0 + x∅") == key("0"));
  CHECK(key("0 + x") != key("0 + y"));
  CHECK(key("xy + y") == key("y + xy"));
}

TEST_CASE("a misread task is named") {
  const auto says = [](const std::string& language, const std::string& regex, const char* code) {
    return remark(judged(binary_task("regex", language), "regex: " + regex), code).message;
  };
  CHECK(says("{count: {of: 1, exactly: 2}}", "0*10*1(0+1)*", "misread-task") ==
        "Your answer accepts the words that have at least two 1s; the exercise asks for those that "
        "have exactly two 1s.");
  CHECK(says("{all: [{starts_with: 0}, {ends_with: 11}]}", "0(0+1)*11(0+1)*", "misread-task") ==
        "Your answer would be right if one of the conditions spoke of words that contain 11, but "
        "it speaks of those that end with 11.");
  CHECK(says("{any: [{ends_with: 01}, {ends_with: 10}]}", "(0+1)*01", "misread-task") ==
        "Your answer accepts the words that end with 01; the exercise asks for those that end with "
        "01 or end with 10.");
  CHECK(says("{not: {contains: 11}}", "(0+1)*11(0+1)*", "complement").find("complement") !=
        std::string::npos);
  CHECK(says("{regex: (01)*}", "01(01)*", "only-epsilon").starts_with("Only ε is wrong"));
  CHECK(says("{regex: 001*}", "1*00", "reversed").find("backwards") != std::string::npos);
  CHECK(says("{regex: 001*}", "110*", "swapped-symbols").find("swapped") != std::string::npos);
  CHECK(says("{all: [{regex: (00+1)*}, {ends_with: 1}]}", "(0+1)*1", "misread-task").find("00+1") ==
        std::string::npos);
}

TEST_CASE("only a term that the prompt states is quoted as the task") {
  const std::string prompted = "prompt: As in the lecture.\n";
  const auto says = [](const std::string& spec, const std::string& regex) {
    return remark(judged(spec, "regex: " + regex), "misread-task").message;
  };
  CHECK(says(binary_task("regex", "{count: {of: 1, exactly: 2}}") + prompted, "0*10*1(0+1)*") ==
        "Your answer accepts exactly the words that have at least two 1s. That is close to the "
        "task: read it again.");
  CHECK(says(binary_task("regex", "{all: [{starts_with: 0}, {not: {ends_with: 1}}]}"), "00*")
            .ends_with("that do not contain 1, but it speaks of those that do not end with 1."));
  const std::string piece =
      binary_task("regex", "{concat: [{star: {words: [0]}}, {starts_with: 11}]}");
  CHECK(says(piece, "(0+1)*11(0+1)*").find("for the second of the two parts,") !=
        std::string::npos);
  CHECK(codes(judged(piece + prompted, "regex: (0+1)*11(0+1)*")).find("misread") ==
        std::string::npos);
  const Verdict to_work_out = judged(
      binary_task("nfa", "{not: {ends_with: 1}}") + prompted + given(no_11_dfa), "regex: 0*");
  CHECK(codes(to_work_out).find("misread") == std::string::npos);
  CHECK(to_work_out.misread_task.empty());
}

TEST_CASE("`+` is explained where its other meaning is only nearer, and not where that is luck") {
  const Verdict repetition = judged(binary_task("regex", "{regex: 00*11*00*}"), "regex: 0+1+0");
  CHECK(remark(repetition, "other-syntax").message.find("nearer to right in POSIX") !=
        std::string::npos);
  CHECK(repetition.score == 6.4);
  const std::string posix = "regex_syntax: posix\n";
  const Verdict choice =
      judged(binary_task("regex", "{contains: 010}") + posix, "regex: (0+1)*010");
  CHECK(remark(choice, "other-syntax").message.ends_with("write union as `|`."));
  CHECK(judged(binary_task("regex", "{ends_with: 01}") + posix, "regex: (0+1)*01").repaired_regex ==
        "(0|1)*01");
  CHECK(judged(with(no_11, "dfa", "regex") + posix, "regex: (0+10)*1?").repaired_regex ==
        "(0|10)*1?");
  for (const char* answer : {"regex: (0+1)*", "regex: 0+(0+1)*+1"}) {
    CHECK(codes(judged(binary_task("regex", "(01)*"), answer)).find("other-syntax") ==
          std::string::npos);
  }
  const Verdict luck = judged(binary_task("regex", "{regex: (0|10)*}") + posix, "regex: (10+0*)*");
  CHECK(codes(luck) == "wrongly-rejected prefix-never-accepted repair-place");
}

TEST_CASE("an ε-NFA without ε-moves is right, with a remark") {
  CHECK(codes(judged(with(no_11, "dfa", "enfa"), no_11_dfa)) == "no-epsilon-move");
}

TEST_CASE("an expression that is right in the other syntax is told so") {
  const std::string spec = binary_task("regex", "{regex: 00*1}");
  CHECK(judged(spec, "regex: 0 0* 1").status == Status::correct);
  const Verdict verdict = judged(spec, "regex: 0+1");
  CHECK(verdict.status == Status::wrong);
  CHECK(verdict.score == 8);
  CHECK(verdict.repaired_regex == "00*1");
  CHECK(remark(verdict, "other-syntax").message.find("POSIX") != std::string::npos);
  CHECK(judged(spec, "regex: 0+1\nregex_syntax: posix").status == Status::correct);
  const Verdict unreadable = judged(spec, "regex: (0+)1");
  CHECK(unreadable.status == Status::wrong);
  CHECK(unreadable.score == 8);
  CHECK(judged(spec, "regex: (1+)1").status == Status::invalid);
  CHECK(judged(spec + "partial_credit: false", "regex: (0+)1").score == 0);
  CHECK(codes(unreadable).ends_with(" other-syntax"));
  CHECK(codes(judged(binary_task("regex", "{words: [0, 1]}") + "regex_syntax: posix", "regex: 0+1"))
            .ends_with(" other-syntax"));
}

TEST_CASE("a letter typed for an operator is that operator, with a warning") {
  const auto verdict_on = [](const std::string& expression) {
    return judged(with(no_11, "dfa", "regex"), "regex: " + expression);
  };
  for (const char* expression : {"(0 U 10)*(1 U ε)", "(0+10)*(1+e)", "(0+1.0)*.(1+ε)"}) {
    CHECK(verdict_on(expression).status == Status::correct);
    CHECK(codes(verdict_on(expression)) == "assumed-operator");
  }
  CHECK(remark(verdict_on("(0+10)*(1+!)"), "symbol-for-operator")
            .message.find("for the empty word") != std::string::npos);
}

TEST_CASE("lower feedback levels show neither diagnosis nor words") {
  const Verdict whole = judged(no_11, with(no_11_dfa, "[A, B]", "[C]"));
  CHECK(codes(whole) == "wrongly-accepted wrongly-rejected complement repair-place");
  const Verdict words = restricted(whole, Feedback::counterexample);
  CHECK(codes(words) == "wrongly-accepted wrongly-rejected");
  CHECK_FALSE(words.repair.has_value());
  CHECK(words.credit_reason.empty());
  const Verdict bare = restricted(whole, Feedback::verdict);
  CHECK(bare.remarks.empty());
  CHECK_FALSE(bare.wrongly_accepted.has_value());
  CHECK(bare.language_key.empty());
  CHECK(bare.score == whole.score);
}

TEST_CASE("a verdict survives an answer that is too large to determinise") {
  const Limits tight{.states = 2000};
  const std::string third = binary_task("nfa", "{symbol_at: {position: -3, is: 1}}");
  const Verdict verdict = judged(third, from_the_end(30), tight);
  CHECK(verdict.status == Status::wrong);
  CHECK(verdict.wrongly_rejected->word == "100");
  CHECK(verdict.language_key.empty());
}

TEST_CASE("an NFA is judged exactly where the language's DFA is out of reach") {
  const Limits tight{.states = 2000};
  for (const std::string language : {"{symbol_at: {position: -30, is: 1}}",
                                     "{concat: [{star: {length: 1}}, {any: [{words: [1]}, {words: "
                                     "[]}]}, {reverse: {length: 29}}]}"}) {
    CHECK(judged(binary_task("nfa", language), from_the_end(30), tight).status == Status::correct);
    CHECK(judged(binary_task("nfa", language), from_the_end(2), tight).wrongly_accepted->word ==
          "10");
    CHECK_THROWS_AS(judged(binary_task("dfa", language), no_11_dfa, tight), LimitReached);
  }
}

TEST_CASE("a misspelt name is one slip, and not a state too many as well") {
  const Verdict verdict = judged(no_11 + "max_states: 3", with(no_11_dfa, "1: B}", "1: b}"));
  CHECK(verdict.score == 7.5);
  CHECK(remark(verdict, "repair-place").pointer == "one change here would fix it");
  const Verdict guess =
      judged(binary_task("nfa", "{ends_with: 11}") + "max_states: 3",
             "{start: A, accept: [C], transitions: {A: {0: A, 1: [A, b]}, B: {1: C}}}");
  CHECK(repair_text(guess) == "remove the move from A on 1 to b; add a move from A on 1 to B");
  CHECK(guess.score == 7.5);
}

TEST_CASE("a sealed exercise confirms a language that it does not hold") {
  const Dfa minimal = compile_term(*exercise_from(no_11).language, Alphabet({"0", "1"}), {});
  const std::string spec =
      "kind: dfa\nalphabet: [0, 1]\nexamples: {accepted: ['101'], rejected: ['11']}\n"
      "sealed: {salt: pepper, hash: '" +
      seal_hash(minimal, "pepper") + "'}\n";
  CHECK(judged(spec, no_11_dfa).status == Status::correct);
  CHECK(judged(with(spec, "pepper", "salt"), no_11_dfa).status == Status::wrong);
  CHECK(judged(spec, with(no_11_dfa, "[A, B]", "[A]")).wrongly_rejected->word == "101");
  CHECK(judged(spec, with(no_11_dfa, "A: {0: A,", "A: {x: A, 0: A,")).wrongly_accepted->word ==
        "x");
  const Verdict subtle = judged(spec, with(no_11_dfa, "C: {0: C,", "C: {0: A,"));
  CHECK(codes(subtle) == "wrong-language");
  CHECK(subtle.score == 0);
  CHECK(codes(judged(spec + "max_states: 2", no_11_dfa)) == "too-many-states right-language");
}

TEST_CASE("minimize names two states that can merge") {
  const std::string large =
      with(no_11_dfa, "C: {0: C, 1: C}", "C: {0: D, 1: C}\n  D: {0: C, 1: D}");
  const std::string spec = "kind: minimize\n" + given(large);
  CHECK(judged(spec, no_11_dfa).status == Status::correct);
  CHECK(judged(spec, "{start: A, accept: [A, B], transitions: {A: {0: A, 1: B}, B: {0: A}}}")
            .status == Status::correct);
  CHECK(remark(judged(spec, large), "mergeable-states").message.starts_with("C and D can merge"));
  CHECK(codes(judged(spec, no_11_dfa + "  Z: {0: A, 1: Z}")) ==
        "not-minimal right-language needless-state");
  CHECK(judged(spec, with(no_11_dfa, "[A, B]", "[A]")).wrongly_rejected->word == "1");
  CHECK(judged(spec, with(large, "[A, B]", "[A]")).score == 0);
}

}  // namespace deltahat::test
