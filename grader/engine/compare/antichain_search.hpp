// Inclusion by antichains (De Wulf, Doyen, Henzinger and Raskin, "Antichains: a new algorithm for
// checking universality of finite automata", 2006).
//
// A word leads to a set X on the left and a set Y on the right, and each state p of X claims that
// L(p) ⊆ L(Y). If an earlier word made that claim for p and a subset of Y, the new one follows from
// it, and p is dropped from X. So for each p only the minimal sets are kept: an antichain. Checking
// a claim costs a subset test against each set of that antichain.
#pragma once

#include <vector>

#include "grader/engine/compare/search.hpp"
#include "grader/engine/lazy_dfa.hpp"

namespace deltahat {

class AntichainSearch final : public Search {
 public:
  AntichainSearch(LazyDfa& subsets, State left, State right, Budget& budget);

  void advance() override;

 private:
  struct Bound {
    std::uint64_t summary;  // a subset's has no bit that its superset's lacks
    State set;
  };

  void offer(State left, State right, Symbol symbol);
  Bound bound_for(State set);
  bool is_within(const Bound& part, const Bound& whole);
  // Whether the claim is new.
  bool claim(State state, const Bound& bound);

  LazyDfa& subsets_;
  Budget& budget_;
  std::vector<std::pair<State, State>> pairs_;
  std::vector<std::vector<Bound>> antichains_;  // for each state of the NFA
  std::vector<Chunk> kept_;
};

}  // namespace deltahat
