// The states that a DFA could do without.
#pragma once

#include <optional>
#include <utility>

#include "grader/judge/task.hpp"

namespace deltahat {

struct Surplus {
  State count = 0;
  std::optional<State> unreachable;
  std::optional<std::pair<State, State>> mergeable;  // both reachable
};

// `nfa` is deterministic, and may be partial. The dead state that its gaps lead to is not counted.
Surplus surplus_of(const Nfa& nfa);
// Names a state that can go, and two that can merge.
void show_surplus(const Machine& machine, const Surplus& surplus, Outcome& outcome);

}  // namespace deltahat
