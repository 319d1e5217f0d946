// Inclusion and equivalence, decided exactly. Each witness is a shortest one, and the first of its
// length in dictionary order (search.hpp says why). Both automata must have the same number of
// symbols. All throw LimitReached.
#pragma once

#include <optional>

#include "grader/base/limits.hpp"
#include "grader/engine/automaton.hpp"

namespace deltahat {

// All give the same answers. Only tests and experiments have a reason to force one.
enum class Strategy {
  automatic,     // two short searches, and then the race
  race,          // the searches below take turns, by counted work (race.hpp)
  plain,         // pair_search.hpp, on the automata as they are
  bisimulation,  // the same after merging bisimilar states, which the next three do too
  antichains,    // antichain_search.hpp, once for each direction
  congruence,    // congruence_search.hpp
  simulation     // the same on automata saturated by simulation
};

// A word that `left` accepts and `right` rejects; nothing if L(left) ⊆ L(right).
std::optional<Word> shortest_outside(const Nfa& left, const Nfa& right, const Limits& limits,
                                     Strategy strategy = Strategy::automatic);
// A word that exactly one of them accepts; nothing if they are equivalent.
std::optional<Word> shortest_difference(const Nfa& left, const Nfa& right, const Limits& limits,
                                        Strategy strategy = Strategy::automatic);

std::optional<Word> shortest_outside(const Dfa& left, const Dfa& right, const Limits& limits);
std::optional<Word> shortest_difference(const Dfa& left, const Dfa& right, const Limits& limits);

}  // namespace deltahat
