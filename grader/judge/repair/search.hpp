// The fewest changes that make an automaton right, by a search that counterexamples guide.
//
// If a word is wrongly accepted, every repair takes something away from the path that accepts it.
// If a word is wrongly rejected, every repair adds something where its runs go. So the search
// branches only there, deepens one change at a time, and misses nothing. Taking a target out of a
// cell and putting another in count as one change, a redirection; the two halves are found
// separately, each when a word calls for it. Every word found is kept, and rules out most later
// candidates before any equivalence check.
#pragma once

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

// `examples` are words on which `nfa` errs, if any are known. `target` has the same symbols. The
// result is a candidate: where a product is huge, only its beginning has been compared.
std::optional<Changes> search_for_repair(const Nfa& nfa, const Dfa& target,
                                         const RepairRules& rules,
                                         const std::vector<Word>& examples);

}  // namespace deltahat
