#include "grader/exercise/machine.hpp"

#include <algorithm>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/exercise/notation/sets.hpp"

namespace deltahat {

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

std::string Machine::show(const StateSet& states) const { return set_in_prose(names_of(states)); }

std::vector<std::string> Machine::names_of(const StateSet& states) const {
  return mapped(states, [&](State state) { return names[state]; });
}

std::vector<std::string> Machine::accepting_names() const {
  std::vector<std::string> found;
  for (State state = 0; state < size(); ++state) {
    if (accepting[state] != 0) found.push_back(names[state]);
  }
  return found;
}

void Machine::renumber(Alphabet wider) {
  const auto number = mapped(alphabet.names(), [&](const auto& name) { return wider.add(name); });
  for (Edge& edge : edges) {
    if (edge.symbol != epsilon) edge.symbol = number[edge.symbol];
  }
  alphabet = std::move(wider);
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

}  // namespace deltahat
