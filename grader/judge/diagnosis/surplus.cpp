#include "grader/judge/diagnosis/surplus.hpp"

#include <map>

#include "grader/engine/minimize.hpp"
#include "grader/engine/run.hpp"

namespace deltahat {
namespace {

// On the same states, and one more that missing moves lead to.
Dfa completed(const Nfa& nfa) {
  Dfa dfa{nfa.symbols(), nfa.start(), {}, nfa.accepting()};
  dfa.accepting.push_back(0);
  dfa.table.assign(std::size_t{dfa.size()} * dfa.symbols, nfa.size());
  for (const Edge& edge : nfa.edges()) {
    dfa.table[std::size_t{edge.from} * dfa.symbols + edge.symbol] = edge.to;
  }
  return dfa;
}

}  // namespace

Surplus surplus_of(const Nfa& nfa) {
  const std::vector<std::uint8_t> reached = reachable_states(nfa);
  const std::vector<State> classes = equivalence_classes(completed(nfa));
  std::map<State, State> first_of_class;
  Surplus surplus;
  for (State state = 0; state < nfa.size(); ++state) {
    if (!reached[state]) {
      if (!surplus.unreachable) surplus.unreachable = state;
      continue;
    }
    const auto [first, added] = first_of_class.emplace(classes[state], state);
    if (!added && !surplus.mergeable) surplus.mergeable = {first->second, state};
  }
  surplus.count = nfa.size() - static_cast<State>(first_of_class.size());
  return surplus;
}

void show_surplus(const Machine& machine, const Surplus& surplus, Outcome& outcome) {
  if (surplus.mergeable) {
    const auto [first, second] = *surplus.mergeable;
    outcome.add(Feedback::counterexample,
                Note(Code::mergeable_states, machine.state_place(second),
                     "{} and {} can merge: whatever word comes next, it is accepted from "
                     "both or from neither.",
                     machine.names[first], machine.names[second]),
                "does the same job as " + machine.names[first]);
  }
  if (surplus.unreachable) {
    outcome.add(Feedback::counterexample,
                Note(Code::needless_state, machine.state_place(*surplus.unreachable),
                     "No word reaches {}, so it can go.", machine.names[*surplus.unreachable]),
                "never reached");
  }
}

}  // namespace deltahat
