// What only a JFLAP file has: labels on states, and moves that read several symbols.
#include <array>

#include "grader/tests/judge/judging.hpp"

namespace deltahat::test {
namespace {

struct DrawnState {
  std::string name, label;
  bool accepting = false;
};

// Each move is {from, label, to}, with states by their index. The first state is the start.
std::string jflap_file(const std::vector<DrawnState>& states,
                       const std::vector<std::array<std::string, 3>>& moves) {
  std::string text = "<structure><type>fa</type><automaton>\n";
  for (std::size_t i = 0; i < states.size(); ++i) {
    text += "<state id='" + std::to_string(i) + "' name='" + states[i].name + "'><label>" +
            states[i].label + "</label>" + (i == 0 ? "<initial/>" : "") +
            (states[i].accepting ? "<final/>" : "") + "</state>\n";
  }
  for (const auto& [from, read, to] : moves) {
    text += "<transition><from>" + from + "</from><to>" + to + "</to><read>" + read +
            "</read></transition>\n";
  }
  return text + "</automaton></structure>";
}

const std::string ends_in_ab =
    "kind: determinize\n" +
    given("{start: p, accept: [r], transitions: {p: {a: [p, q], b: p}, q: {b: r}, r: {}}}");

Verdict judged_subsets(std::vector<DrawnState> states) {
  states[2].accepting = true;
  return judged(ends_in_ab, jflap_file(states, {{"0", "a", "1"},
                                                {"0", "b", "0"},
                                                {"1", "a", "1"},
                                                {"1", "b", "2"},
                                                {"2", "a", "1"},
                                                {"2", "b", "0"}}));
}

}  // namespace

TEST_CASE("a label that is only a remark leaves a state's set alone") {
  for (const std::string label : {"saw a, waiting", "0,1", "(start)", "q", "p, then b", "dead"}) {
    CAPTURE(label);
    CHECK(judged_subsets({{"{p}"}, {"{p,q}", label}, {"{p,r}"}}).status == Status::correct);
    CHECK(judged_subsets({{"p", "no a, yet"}, {"pq", label}, {"pr"}}).status == Status::correct);
  }
  CHECK(codes(judged_subsets({{"q0", "p"}, {"q1", "p,z"}, {"q2", "p,r"}}))
            .starts_with("wrong-cell not-a-state"));
  const Verdict both = judged_subsets({{"{p}"}, {"{p,q}", "{q,r}"}, {"{p,r}"}});
  CHECK(both.status == Status::invalid);
  CHECK(remark(both, "ambiguous-set").place.line == 3);
}

TEST_CASE("ε-removal reads labels as names, unless the names fit better") {
  const auto verdict = [](const std::string& automaton, const std::vector<DrawnState>& states) {
    return judged("kind: remove-epsilon\n" + given(automaton),
                  jflap_file(states, {{"0", "a", "0"}, {"0", "b", "1"}, {"1", "b", "1"}}));
  };
  const std::string lettered = "{start: p, accept: [q], transitions: {p: {a: p, ε: q}, q: {b: q}}}";
  CHECK(verdict(lettered, {{"q0", "p", true}, {"q1", "q", true}}).status == Status::correct);
  CHECK(codes(verdict(lettered, {{"q0", "p"}, {"q1", "q", true}})).starts_with("wrong-accepting"));
  CHECK(verdict(lettered, {{"p", "q", true}, {"q", "p", true}}).status == Status::correct);
}

TEST_CASE("a long move in a DFA is one fault") {
  const std::string drawing = jflap_file(
      {{"q0", "", true}, {"q1", "", true}, {"q2"}},
      {{"0", "0", "0"}, {"0", "1", "1"}, {"1", "0", "0"}, {"1", "1", "2"}, {"2", "01", "2"}});
  for (const std::string demand : {"", "max_states: 3", "complete: true"}) {
    const Verdict verdict = judged(no_11 + demand, drawing);
    CHECK(codes(verdict) == "long-move right-language");
    CHECK(verdict.score == 5);
  }
  CHECK(remark(judged(no_11 + "max_states: 2", drawing), "too-many-states")
            .message.starts_with("Your automaton has 3 states, and the"));
  for (const std::string kind : {"minimize", "determinize"}) {
    CHECK(codes(judged("kind: " + kind + "\n" + given(no_11_dfa), drawing)) ==
          "long-move right-language");
  }
  CHECK(codes(judged("kind: remove-epsilon\n" + given(no_11_dfa), drawing))
            .starts_with("long-move other-states"));
}

TEST_CASE("a long move in an NFA counts the states that it stands for") {
  const std::string spec = "kind: nfa\nalphabet: [0, 1]\nlanguage: {words: ['011']}\n";
  const std::string drawing = jflap_file({{"q0"}, {"q1", "", true}}, {{"0", "011", "1"}});
  CHECK(judged(spec + "max_states: 4", drawing).status == Status::correct);
  CHECK(remark(judged(spec + "max_states: 3", drawing), "too-many-states")
            .message.starts_with("Your automaton has 2 states, and 2 more inside moves"));
  const Verdict wrong = judged(with(spec, "011", "01"), drawing);
  CHECK(remark(wrong, "wrongly-rejected").detail.at(0).ends_with("(q0 after 01) is not accepting"));
}

}  // namespace deltahat::test
