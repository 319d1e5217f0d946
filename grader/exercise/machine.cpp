#include "grader/exercise/machine.hpp"

#include <algorithm>
#include <utility>

#include "grader/base/text.hpp"

namespace deltahat {
namespace {

std::string_view leading_digits(std::string_view text) {
  return text.substr(0, text.find_first_not_of("0123456789"));
}

}  // namespace

std::optional<State> Machine::find_state(std::string_view name) const {
  const auto at = std::find(names.begin(), names.end(), name);
  if (at == names.end()) return std::nullopt;
  return static_cast<State>(at - names.begin());
}

Place Machine::state_place(State state) const {
  return state < state_sources.size() ? state_sources[state].place : Place{};
}

Place Machine::move_place(State from, Symbol symbol) const {
  for (std::size_t i = 0; i < edge_places.size(); ++i) {
    if (edges[i].from == from && edges[i].symbol == symbol) return edge_places[i];
  }
  return state_place(from);
}

std::string Machine::show(const StateSet& states) const {
  if (states.empty()) return "∅";
  std::vector<std::string> members;
  for (const State state : states) members.push_back(names[state]);
  std::sort(members.begin(), members.end(), natural_less);
  return "{" + join(members, ", ") + "}";
}

Nfa Machine::nfa_over(const Alphabet& wider) const {
  std::vector<Symbol> number;
  for (const std::string& name : alphabet.names()) number.push_back(wider.find(name).value());
  std::vector<Edge> renumbered = edges;
  for (Edge& edge : renumbered) {
    if (edge.symbol != epsilon) edge.symbol = number[edge.symbol];
  }
  return {wider.size(), start, accepting, renumbered};
}

Machine make_machine(const Nfa& nfa, Alphabet alphabet, std::vector<std::string> names) {
  for (auto state = static_cast<State>(names.size()); state < nfa.size(); ++state) {
    names.push_back("q" + std::to_string(state));
  }
  return {std::move(alphabet), std::move(names), nfa.start(), nfa.accepting(), nfa.edges()};
}

std::string_view kind_name(const Nfa& nfa) {
  if (nfa.has_epsilon()) return "enfa";
  return nfa.is_deterministic() ? "dfa" : "nfa";
}

std::string set_name(std::vector<std::string> members) {
  if (members.empty()) return "∅";
  std::sort(members.begin(), members.end(), natural_less);
  members.erase(std::unique(members.begin(), members.end()), members.end());
  return "{" + join(members, ",") + "}";
}

std::optional<std::vector<std::string>> set_members(std::string_view name) {
  name = trim(name);
  std::vector<std::string> members;
  if (name == "∅") return members;
  if (!name.starts_with('{') || !name.ends_with('}')) return std::nullopt;
  const std::string_view inside = name.substr(1, name.size() - 2);
  int depth = 0;  // members may be sets or pairs themselves
  std::size_t begin = 0;
  for (std::size_t i = 0; i <= inside.size(); ++i) {
    const char c = i < inside.size() ? inside[i] : ',';
    if (c == '{' || c == '(') ++depth;
    if (c == '}' || c == ')') --depth;
    if (depth < 0) return std::nullopt;
    if (c != ',' || depth > 0) continue;
    const std::string_view member = trim(inside.substr(begin, i - begin));
    if (!member.empty()) members.emplace_back(member);
    begin = i + 1;
  }
  if (depth != 0) return std::nullopt;
  return members;
}

bool natural_less(std::string_view a, std::string_view b) {
  while (!a.empty() && !b.empty()) {
    const std::string_view m = leading_digits(a);
    const std::string_view n = leading_digits(b);
    const bool numbers = !m.empty() && !n.empty();
    if (numbers && m.size() != n.size()) return m.size() < n.size();
    const std::size_t length = numbers ? m.size() : 1;
    if (const int order = a.substr(0, length).compare(b.substr(0, length))) return order < 0;
    a.remove_prefix(length);
    b.remove_prefix(length);
  }
  return a.empty() && !b.empty();
}

}  // namespace deltahat
