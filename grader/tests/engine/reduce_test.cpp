#include "grader/engine/reduce.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <set>
#include <utility>

#include "grader/engine/run.hpp"
#include "grader/engine/simulation.hpp"
#include "grader/tests/engine/specimens.hpp"

namespace deltahat::test {
namespace {

// The pairs (p, q) in which q simulates p, straight from the definition.
std::set<std::pair<State, State>> simulation_by_definition(const Nfa& nfa) {
  std::set<std::pair<State, State>> pairs;
  for (State p = 0; p < nfa.size(); ++p) {
    for (State q = 0; q < nfa.size(); ++q) {
      if (!nfa.is_accepting(p) || nfa.is_accepting(q)) pairs.emplace(p, q);
    }
  }
  const auto fails = [&](const std::pair<State, State>& pair) {
    for (const Move& move : nfa.moves(pair.first)) {
      const auto replies = nfa.moves(pair.second, move.symbol);
      const auto matches = [&](const Move& reply) { return pairs.contains({move.to, reply.to}); };
      if (std::none_of(replies.begin(), replies.end(), matches)) return true;
    }
    return false;
  };
  while (std::erase_if(pairs, fails) > 0) continue;
  return pairs;
}

TEST_CASE("the ε-moves of a simulation lead to exactly the simulated states") {
  Dice dice(1);
  for (int trial = 0; trial < 100; ++trial) {
    const Nfa nfa = random_nfa(dice, trial % 20 == 0 ? 70 : dice.between(1, 9), 1 + trial % 2);
    INFO(described(nfa));
    Budget budget({}, "Simulating");
    const Nfa links(0, 0, nfa.accepting(), simulation_moves(nfa, 1'000'000, budget).value());
    std::set<std::pair<State, State>> found;
    for (State q = 0; q < nfa.size(); ++q) {
      for (const State p : closure(links, {q})) found.emplace(p, q);
    }
    REQUIRE(found == simulation_by_definition(nfa));
  }
}

TEST_CASE("a disguised copy is bisimilar to its original") {
  Dice dice(3);
  for (int trial = 0; trial < 50; ++trial) {
    const Nfa nfa = random_nfa(dice, dice.between(1, 60), 2);
    INFO(described(nfa));
    Budget budget({}, "Merging");
    const Rivals merged = merge_bisimilar(rivals_of(nfa, disguised(dice, nfa)), 1'000'000, budget);
    REQUIRE(merged.left == merged.right);
    REQUIRE(merged.nfa.size() <= nfa.size());
  }
}

TEST_CASE("a reduction that runs out of steps changes no language") {
  const Rivals rivals = rivals_of(one_from_end(5), one_from_end(5));
  Budget budget({}, "Reducing");
  CHECK(merge_bisimilar(rivals, 0, budget).nfa.size() == rivals.nfa.size());
  CHECK_FALSE(saturate(rivals, 0, budget));
}

}  // namespace
}  // namespace deltahat::test
