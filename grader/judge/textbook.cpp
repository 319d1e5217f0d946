#include "grader/judge/textbook.hpp"

#include <algorithm>
#include <vector>

#include "grader/base/text.hpp"

namespace deltahat {
namespace {

std::vector<std::string> naturally_sorted(const book::States& states) {
  std::vector<std::string> names(states.begin(), states.end());
  std::sort(names.begin(), names.end(), natural_less);
  return names;
}

}  // namespace

book::Enfa as_textbook(const Machine& machine) {
  book::Enfa automaton;
  automaton.states.insert(machine.names.begin(), machine.names.end());
  automaton.alphabet.insert(machine.alphabet.names().begin(), machine.alphabet.names().end());
  automaton.start = machine.names[machine.start];
  for (State state = 0; state < machine.size(); ++state) {
    if (machine.accepting[state]) automaton.accepting.insert(machine.names[state]);
  }
  for (const Edge& edge : machine.edges) {
    automaton.moves[{machine.names[edge.from], machine.alphabet.name(edge.symbol)}].insert(
        machine.names[edge.to]);
  }
  return automaton;
}

book::States names_of(const Machine& machine, const StateSet& states) {
  book::States names;
  for (const State state : states) names.insert(machine.names[state]);
  return names;
}

std::string show_set(const book::States& states) {
  return states.empty() ? "∅" : "{" + join(naturally_sorted(states), ", ") + "}";
}

std::string list_states(const book::States& states) { return short_list(naturally_sorted(states)); }

book::States without(book::States states, const book::States& others) {
  std::erase_if(states, [&](const book::State& state) { return others.contains(state); });
  return states;
}

}  // namespace deltahat
