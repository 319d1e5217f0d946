// Minimisation by partition refinement.
#pragma once

#include <vector>

#include "grader/base/limits.hpp"
#include "grader/engine/automaton.hpp"

namespace deltahat {

// Canonical: states are numbered breadth-first from the start, so two DFAs over one alphabet accept
// the same language exactly when their results are ==.
Dfa minimize(const Dfa& dfa);
// Determinises first. Throws LimitReached.
Dfa minimal_dfa(const Nfa& nfa, const Limits& limits);
// A number for each state, reachable or not: equal exactly where no word tells the states apart.
std::vector<State> equivalence_classes(const Dfa& dfa);

}  // namespace deltahat
