// The plain search: breadth-first through the pairs of states that words lead to in two DFAs, given
// whole or built on the way.
//
// For inclusion it skips a pair that it has met before. For equivalence it also skips one that
// follows from earlier pairs by symmetry and transitivity, which a union-find structure tells in
// nearly constant time (Hopcroft and Karp, "A linear algorithm for testing equivalence of finite
// automata", 1971). Then it visits fewer pairs than the two DFAs have states together.
#pragma once

#include <utility>
#include <vector>

#include "grader/engine/automaton.hpp"
#include "grader/engine/budget.hpp"
#include "grader/engine/compare/search.hpp"
#include "grader/engine/interner.hpp"

namespace deltahat {

class UnionFind {
 public:
  // Whether they were apart until now.
  bool unite(State first, State second) {
    while (parent_.size() <= std::max(first, second)) {
      parent_.push_back(static_cast<State>(parent_.size()));
    }
    first = root(first);
    second = root(second);
    parent_[std::max(first, second)] = std::min(first, second);
    return first != second;
  }

 private:
  State root(State state) {
    while (parent_[state] != state) state = parent_[state] = parent_[parent_[state]];
    return state;
  }

  std::vector<State> parent_;
};

// `Automaton` holds the states of both sides, and has `symbols`, `next` and `is_accepting`.
template <class Automaton>
class PairSearch final : public Search {
 public:
  PairSearch(Automaton& automaton, State left, State right, Relation relation, Budget& budget)
      : automaton_(automaton), budget_(budget) {
    if (relation == Relation::inclusion) met_.emplace();
    offer(left, right, epsilon);
  }

  void advance() override {
    const auto [left, right] = pairs_[take_next()];
    budget_.spend(std::uint64_t{automaton_.symbols()} * (met_ ? 30 : 10));
    for (Symbol symbol = 0; symbol < automaton_.symbols() && !has_witness(); ++symbol) {
      const State left_target = automaton_.next(left, symbol);
      offer(left_target, automaton_.next(right, symbol), symbol);
    }
  }

 private:
  void offer(State left, State right, Symbol symbol) {
    if (left == right) return;
    if (met_ ? !met_->add(pack(left, right)).is_new : !classes_.unite(left, right)) return;
    budget_.add_state();
    budget_.hold(met_ ? 16 + Interner::bytes_for(1) : 20);
    const bool in_left = automaton_.is_accepting(left);
    const bool in_right = automaton_.is_accepting(right);
    enqueue(symbol, met_ ? in_left && !in_right : in_left != in_right);
    pairs_.emplace_back(left, right);
  }

  Automaton& automaton_;
  Budget& budget_;
  std::vector<std::pair<State, State>> pairs_;
  std::optional<Interner> met_;  // for inclusion
  UnionFind classes_;            // for equivalence
};

}  // namespace deltahat
