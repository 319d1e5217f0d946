// The closure operations. Operands must have the same number of symbols.
#pragma once

#include "grader/base/limits.hpp"
#include "grader/engine/automaton.hpp"

namespace deltahat {

Dfa empty_language(Symbol symbols);
Dfa all_words(Symbol symbols);
Dfa complement(Dfa dfa);
// The same language over a larger alphabet: the new symbols lead to a dead state. Throws
// LimitReached.
Dfa widen(const Dfa& dfa, Symbol symbols, const Limits& limits = {});

enum class Combine { both, either, left_only, exactly_one };
// The reachable part of the product. Throws LimitReached.
Dfa product(const Dfa& left, const Dfa& right, Combine how, const Limits& limits);

// One automaton with `first`'s states and start, and then `second`'s states, unconnected.
Nfa side_by_side(const Nfa& first, const Nfa& second);
Nfa concatenate(const Nfa& first, const Nfa& second);
Nfa star(const Nfa& nfa);
Nfa reverse(const Nfa& nfa);
// On the same states, with the same start and accepting ones: a table of predecessors.
Nfa turn_moves_round(const Nfa& nfa);
// On the same states: δ(q, a) is the union over q's closure, and q accepts if its closure does.
// Throws LimitReached.
Nfa remove_epsilon(const Nfa& nfa, const Limits& limits);

// 1 for each state from which some word is accepted.
std::vector<std::uint8_t> live_states(const Nfa& nfa);

}  // namespace deltahat
