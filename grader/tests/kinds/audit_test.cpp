#include "grader/judge/audit.hpp"

#include "grader/base/text.hpp"
#include "grader/tests/judge/judging.hpp"

namespace deltahat::test {
namespace {

std::string audit_codes(const std::string& spec) {
  std::vector<std::string> all;
  for (const Finding& finding : audit(exercise_from(spec), {})) {
    CHECK(finding.place.known());
    all.push_back(name_of(finding.code));
  }
  return join(all, " ");
}

}  // namespace

TEST_CASE("an author is told of a language that is empty, universal or not as its examples say") {
  const std::string head = "kind: dfa\nalphabet: [0, 1]\nlanguage: ";
  CHECK(audit_codes(no_11 + "examples: {accepted: ['101'], rejected: ['11']}").empty());
  CHECK(audit_codes(no_11 + "examples: {accepted: ['11'], rejected: [ε]}") ==
        "wrong-example wrong-example");
  CHECK(audit_codes(head + "{all: [{starts_with: 0}, {starts_with: 1}]}") == "empty-language");
  CHECK(audit_codes(head + "{length: {at_least: 0}}") == "universal-language");
}

TEST_CASE("an author is told of a demand that cannot be met") {
  CHECK(audit_codes(no_11 + "max_states: 2").empty());
  CHECK(audit_codes(no_11 + "max_states: 2\ncomplete: true") == "max-states-too-small");
  const std::string third =
      "kind: nfa\nalphabet: [0, 1]\nlanguage: {symbol_at: {position: -3, is: 1}}\n";
  CHECK(audit_codes(third + "max_states: 4").empty());
  CHECK(audit_codes(third + "max_states: 3") == "max-states-too-small");
  CHECK(audit_codes(with(no_11, "dfa", "lower-bound") + "at_least: 3").empty());
  CHECK(audit_codes(with(no_11, "dfa", "lower-bound") + "at_least: 4") == "bound-too-high");
  CHECK(audit_codes("kind: words\nlanguage: {words: [a, b]}\naccepted: 3\nrejected: 3") ==
        "too-few-words");
  CHECK(audit_codes(with(no_11, "dfa", "refute") + given(no_11_dfa)) == "no-error");
  CHECK(audit_codes(with(no_11, "dfa", "invariant") + given(with(no_11_dfa, "[A, B]", "[A]"))) ==
        "no-proof");
}

TEST_CASE("an author is told when the given automaton is the answer already") {
  for (const std::string kind : {"determinize", "remove-epsilon", "minimize"}) {
    CHECK(audit_codes("kind: " + kind + "\n" + given(no_11_dfa)) == "nothing-to-do");
    CHECK(audit_codes("kind: " + kind + "\n" + given(a_to_f)).empty());
  }
}

}  // namespace deltahat::test
