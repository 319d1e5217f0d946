// A numbering of an automaton's states that depends on its shape alone. A search with a budget
// that runs in this order gives the same result however the states were named or listed.
//
// It is colour refinement with individualisation (as in McKay's nauty, without backtracking).
// States that still tie are interchangeable, except in graphs built to defeat refinement.
#pragma once

#include <vector>

#include "grader/engine/automaton.hpp"

namespace deltahat {

// Whether `canonical_order` is cheap enough: it takes up to states × (states + moves) steps.
bool can_order(const Nfa& nfa);
// Each state once.
std::vector<State> canonical_order(const Nfa& nfa);
// With state `order[i]` as state i.
Nfa reordered(const Nfa& nfa, const std::vector<State>& order);
bool same_but_for_names(const Nfa& left, const Nfa& right);

}  // namespace deltahat
