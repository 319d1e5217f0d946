// Search up to congruence (Bonchi and Pous, "Checking NFA equivalence with bisimulations up to
// congruence", 2013).
//
// A word that leads to the sets X and Y claims that L(X) ⊆ L(Y), and for equivalence the converse
// too. The language of a union is the union of the languages, so each earlier claim is a rule: a
// set that holds Y may be enlarged by X. The states of X that these rules add to Y claim nothing
// new and are dropped; if none is left, the word is skipped. The paper also uses the claims of
// words that are queued but come later. That prunes more, but loses shortest counterexamples.
//
// A check can take time linear in the size of all rules so far. To come in well under that, a rule
// sleeps until one watched state of its premise is added, as clauses do in SAT solvers.
#pragma once

#include <array>
#include <vector>

#include "grader/engine/compare/search.hpp"
#include "grader/engine/lazy_dfa.hpp"

namespace deltahat {

class CongruenceSearch final : public Search {
 public:
  CongruenceSearch(LazyDfa& subsets, State left, State right, Relation relation, Budget& budget);

  void advance() override;

 private:
  // L(part) ⊆ L(whole), for two states of the subset automaton.
  struct Claim {
    State part;
    State whole;
  };
  using Claims = std::array<Claim, 2>;

  void offer(const Claims& claims, Symbol symbol);
  bool is_void(const Claim& claim) const { return claim.part == nothing_; }
  // The states of the claim's part that the rules do not add to its whole.
  State unexplained(const Claim& claim);
  void enlarge(State set);
  void wake_rules(State state);
  void add_rule(const Claim& rule);

  LazyDfa& subsets_;
  Budget& budget_;
  State nothing_;
  std::vector<Claims> queue_;
  std::vector<std::vector<Claim>> watchers_;  // for each state of the NFA
  std::vector<State> unconditional_;          // the parts of the rules whose whole is empty

  // Scratch space.
  ChunkBuffer enlarged_;
  std::vector<Chunk> added_;
  std::vector<Chunk> missing_;
};

}  // namespace deltahat
