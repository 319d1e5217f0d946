#include "grader/judge/textbook.hpp"

#include "grader/base/text.hpp"
#include "grader/exercise/notation/sets.hpp"

namespace deltahat {
book::Enfa as_textbook(const Machine& machine) {
  book::Enfa automaton;
  automaton.states.insert(machine.names.begin(), machine.names.end());
  automaton.alphabet.insert(machine.alphabet.names().begin(), machine.alphabet.names().end());
  automaton.start = machine.names[machine.start];
  for (const std::string& name : machine.accepting_names()) automaton.accepting.insert(name);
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
  return set_in_prose({states.begin(), states.end()});
}

std::string list_states(const book::States& states) {
  return short_list(naturally_sorted({states.begin(), states.end()}));
}

book::States without(book::States states, const book::States& others) {
  std::erase_if(states, [&](const book::State& state) { return others.contains(state); });
  return states;
}

}  // namespace deltahat
