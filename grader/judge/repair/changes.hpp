// Changes to an automaton, and how to choose among those that are equally few.
#pragma once

#include <compare>
#include <optional>
#include <vector>

#include "grader/engine/automaton.hpp"

namespace deltahat {

// What the repaired automaton must be, besides right.
struct RepairRules {
  bool deterministic = false;
  bool epsilon_moves = false;
  bool complete = false;
  Symbol own_symbols = 0;        // the exercise's; any after them are foreign
  bool may_grow = false;         // by one state, which is numbered after the others
  bool sheds_dead_ends = false;  // no move may be left into a state for which `is_dead_end` holds
};

// It rejects and has no moves, like a state that exists only because a name was misspelt.
bool is_dead_end(const Nfa& nfa, State state);

struct Changes {
  int count = 0;
  std::optional<State> start;
  bool new_state = false;
  std::vector<State> flipped;  // between accepting and not
  std::vector<Edge> added, removed;
};

Nfa with_changes(const Nfa& nfa, const Changes& changes);
// A student who drew a dead state expects a move to be sent there rather than erased.
void use_dead_state(const Nfa& nfa, Symbol own_symbols, Changes& changes);

// How far a repair strays from what the student had in mind, the gravest first.
struct Harm {
  State states_cut_off = 0;
  bool moves_start = false;
  State states_deadened = 0;

  auto operator<=>(const Harm&) const = default;
};
Harm harm_of(const Nfa& nfa, const Changes& changes);

// For a DFA whose moves are all right, the states that must change between accepting and not.
// `target` is minimal.
std::optional<Changes> change_only_accepting(const Nfa& nfa, const Dfa& target);

}  // namespace deltahat
