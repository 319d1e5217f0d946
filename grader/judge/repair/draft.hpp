// An automaton that the repair search edits in place and runs on bit sets, counting its work.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "grader/engine/automaton.hpp"

namespace deltahat {

// A cell is a set of states: the targets of one state on one symbol or on ε or, in the last cell,
// the accepting states. So every edit but a change of start flips one state in one cell.
using Cell = std::uint32_t;

template <class Set>
class Draft {
 public:
  // With one spare state after those of `nfa`.
  Draft(const Nfa& nfa, bool epsilon_moves)
      : start(nfa.start()),
        width_(nfa.symbols() + 1),
        epsilon_moves_(epsilon_moves || nfa.has_epsilon()),
        cells_((nfa.size() + 1) * width_ + 1) {
    for (State state = 0; state < nfa.size(); ++state) {
      if (nfa.is_accepting(state)) cells_.back().flip(state);
      for (const Move& move : nfa.moves(state)) cells_[cell(state, move.symbol)].flip(move.to);
    }
  }

  State start;
  std::uint64_t work = 0;

  Cell cell(State state, Symbol symbol) const {
    return state * width_ + std::min(symbol, width_ - 1);
  }
  Cell accepting_cell() const { return static_cast<Cell>(cells_.size() - 1); }
  State state_of(Cell at) const { return at / width_; }
  Symbol symbol_of(Cell at) const { return at % width_ == width_ - 1 ? epsilon : at % width_; }
  Set& operator[](Cell at) { return cells_[at]; }

  Set move(Set from, Symbol symbol) {
    Set to;
    for (++work; from.any(); work += Set::blocks) to |= cells_[cell(from.take_first(), symbol)];
    return to;
  }

  Set closed(Set states) {
    if (!epsilon_moves_) return states;
    for (Set ring = states; ring.any(); states |= ring) ring = move(ring, epsilon) - states;
    return states;
  }

  Set first_states() { return closed(Set::only(start)); }
  Set step(const Set& from, Symbol symbol) { return closed(move(from, symbol)); }
  bool accepts(const Set& states) const { return (states & cells_.back()).any(); }

  bool accepts(const Word& word) {
    Set states = first_states();
    for (const Symbol symbol : word) states = step(states, symbol);
    return accepts(states);
  }

  // A shortest word on which this and `target` differ, by breadth-first search of their product.
  // Nothing if there is none among the first `most_pairs` pairs, or before `work` is `most_work`.
  std::optional<Word> difference(const Dfa& target, std::uint64_t most_work) {
    pairs_.clear();
    slots_.assign(64, 0);
    visit({first_states(), target.start});
    for (std::uint32_t i = 0; i < pairs_.size(); ++i) {
      const Pair pair = pairs_[i];
      if (accepts(pair.states) != (target.accepting[pair.goal] != 0)) return word_to(i);
      if (pairs_.size() > most_pairs || work > most_work) continue;
      for (Symbol symbol = 0; symbol < target.symbols; ++symbol) {
        visit({step(pair.states, symbol), target.next(pair.goal, symbol), i, symbol});
      }
    }
    return std::nullopt;
  }

 private:
  static constexpr std::size_t most_pairs = 200'000;

  struct Pair {
    Set states;
    State goal = 0;
    std::uint32_t parent = 0;
    Symbol symbol = 0;
  };

  std::uint32_t& slot_of(const Pair& pair) {
    for (std::uint64_t at = pair.states.hash(pair.goal);; ++at) {
      std::uint32_t& slot = slots_[static_cast<std::size_t>(at & (slots_.size() - 1))];
      if (slot == 0) return slot;
      if (pairs_[slot - 1].goal == pair.goal && pairs_[slot - 1].states == pair.states) return slot;
    }
  }

  void visit(const Pair& pair) {
    work += 4 * Set::blocks;
    std::uint32_t& slot = slot_of(pair);
    if (slot != 0) return;
    pairs_.push_back(pair);
    slot = static_cast<std::uint32_t>(pairs_.size());
    if (2 * pairs_.size() < slots_.size()) return;
    slots_.assign(4 * slots_.size(), 0);
    for (std::uint32_t i = 0; i < pairs_.size(); ++i) slot_of(pairs_[i]) = i + 1;
  }

  Word word_to(std::uint32_t index) const {
    Word word;
    for (; index != 0; index = pairs_[index].parent) word.push_back(pairs_[index].symbol);
    std::reverse(word.begin(), word.end());
    return word;
  }

  Symbol width_;
  bool epsilon_moves_;
  std::vector<Set> cells_;
  std::vector<Pair> pairs_;
  std::vector<std::uint32_t> slots_;  // a hash table of 1 + an index in `pairs_`; 0 is free
};

}  // namespace deltahat
