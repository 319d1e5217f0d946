// The lazy subset construction (Rabin and Scott, 1959), over ε-closed sets.
#pragma once

#include <vector>

#include "grader/base/limits.hpp"
#include "grader/engine/automaton.hpp"

namespace deltahat {

// Only reachable sets become states, the empty set among them. Throws LimitReached.
Dfa determinize(const Nfa& nfa, const Limits& limits);

// Some DFA for the language, often of far fewer states: if the subsets multiply, it starts again
// with the NFA reduced and saturated (reduce.hpp), which makes many of them equal.
Dfa determinize_reduced(const Nfa& nfa, const Limits& limits);

struct SubsetDfa {
  Dfa dfa;                     // numbered breadth-first from the start
  std::vector<StateSet> sets;  // what each state stands for
};
SubsetDfa determinize_with_sets(const Nfa& nfa, const Limits& limits);

}  // namespace deltahat
