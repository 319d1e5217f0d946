// Runs an NFA on sets of states.
#pragma once

#include <vector>

#include "grader/engine/automaton.hpp"

namespace deltahat {

StateSet closure(const Nfa& nfa, const StateSet& states);
// The closure of all that `states` reach on `symbol`.
StateSet step(const Nfa& nfa, const StateSet& states, Symbol symbol);
bool any_accepting(const Nfa& nfa, const StateSet& states);
// The closed set before each symbol and after the last. A symbol past the alphabet has no moves.
std::vector<StateSet> trace(const Nfa& nfa, const Word& word);
bool accepts(const Nfa& nfa, const Word& word);
// 1 for each state that some word reaches.
std::vector<std::uint8_t> reachable_states(const Nfa& nfa);

}  // namespace deltahat
