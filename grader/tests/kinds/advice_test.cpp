// Each piece of advice is followed, and must then work.
#include "grader/tests/judge/judging.hpp"

namespace deltahat::test {
namespace {

struct Advice {
  std::string spec, answer, said, followed;
};

std::string ends_in_1(const std::string& kind) {
  return "kind: " + kind + "\nalphabet: [0, 1]\nlanguage: {ends_with: '1'}\n";
}

const std::string ends_in_1_rows = "  A: {0: A, 1: B}\n  B: {0: A, 1: B}\n";
const std::string ends_in_1_dfa = "start: A\naccept: [B]\ntransitions:\n" + ends_in_1_rows;

std::string all_said(const Verdict& verdict) {
  std::string text;
  for (const Finding& finding : findings_of(verdict)) text += finding.message + "\n";
  return text;
}

}  // namespace

TEST_CASE("advice that is followed leads to a right answer") {
  const std::string proof = ends_in_1("invariant") + given(ends_in_1_dfa);
  const std::string of_b = "invariants:\n  A: {not: {ends_with: 1}}\n  B: ";
  const std::vector<Advice> cases = {
      {proof, of_b + "{not: {ends_with: 0}, not: {length: 0}}", "{all: [{not: …}, {not: …}]}",
       of_b + "{all: [{not: {ends_with: 0}}, {not: {length: 0}}]}"},
      {proof, of_b + "(0|1)*1+", "after `regex:` with `regex_syntax: posix` beside it",
       of_b + "{regex: (0|1)*1+, regex_syntax: posix}"},
      {proof, of_b + "all strings ending in 1", "{ends_with: ", of_b + "{ends_with: 1}"},
      {proof, of_b + "{reverse: {starts: 1}}", "`starts_with`",
       of_b + "{reverse: {starts_with: 1}}"},
      {proof, "invariants:\nA: {not: {ends_with: 1}}\nB: {ends_with: 1}", "under `invariants:`",
       of_b + "{ends_with: 1}"},
      {ends_in_1("regex"), "(0|1)*1+", "after `regex:` with `regex_syntax: posix` beside it",
       "regex: (0|1)*1+\nregex_syntax: posix"},
      {ends_in_1("regex") + "regex_syntax: posix", "regex: '[0,1]*1'", "a class such as `[ab]`",
       "regex: '[01]*1'"},
      {ends_in_1("regex") + "regex_syntax: posix", "regex: (0|1)*.1", "a bare `.`",
       "regex: (0|1)*1"},
      {"kind: regex\nalphabet: [a-z]\nlanguage: a+ε", "regex: a+E", "`()`", "regex: a+()"},
      {ends_in_1("dfa"), with(ends_in_1_dfa, "transitions", "transtions"), "`transitions`",
       ends_in_1_dfa},
      {ends_in_1("nfa"), "{start: A, accept: [B], transitions: {A: {0,1: A, 1: B}}}",
       R"(`"0,1": A`)", R"({start: A, accept: [B], transitions: {A: {"0,1": A, 1: B}}})"},
      {ends_in_1("nfa"), "{start: A, accept: [B], transitions: {A: {0: A, 1: A, 1: B}}}",
       "`1: [A, B]`", "{start: A, accept: [B], transitions: {A: {0: A, 1: [A, B]}}}"},
      {ends_in_1("refute") + given(no_11_dfa), "10", "after `word:`", "word: 10"},
      {ends_in_1("lower-bound") + "at_least: 2", "strings: [0, 1]", "after `words:`",
       "words: [0, 1]"}};
  for (const Advice& each : cases) {
    const std::string said = all_said(judged(each.spec, each.answer));
    INFO(each.answer, "\n", said);
    CHECK(said.find(each.said) != std::string::npos);
    CHECK(judged(each.spec, each.followed).status == Status::correct);
  }
}

TEST_CASE("POSIX syntax is not advised where it would turn a union into a repeat") {
  const std::string spec = with(no_11, "dfa", "regex");
  for (const char* answer : {"regex: (0+10)*1?", "regex: (0+10)+"}) {
    CHECK(all_said(judged(spec, answer)).find("posix") == std::string::npos);
  }
}

TEST_CASE("a state that accepts by the other convention is not told that its closure rejects") {
  const Verdict verdict = judged(
      "kind: remove-epsilon\ngiven: {start: p, accept: [t], transitions: {p: {0: q}, q: {ε: r}, "
      "r: {ε: s}, s: {ε: t}, t: {1: t}}}",
      "{start: p, accept: [s, t], transitions: {p: {0: [q, r, s, t]}, q: {1: t}, r: {1: t}, "
      "s: {1: t}, t: {1: t}}}");
  CHECK(codes(verdict).starts_with("wrong-accepting mixed-conventions"));
}

}  // namespace deltahat::test
