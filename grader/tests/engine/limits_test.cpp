// Each construction must stop by its own count, whichever of states, steps or bytes runs out.

#include <doctest/doctest.h>

#include <functional>

#include "grader/engine/compare/equivalence.hpp"
#include "grader/engine/determinize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/regex/regex.hpp"
#include "grader/tests/engine/specimens.hpp"

namespace deltahat::test {
namespace {

constexpr Limits few_states{.states = 1000};

std::string limit_met_by(const std::function<void()>& work) {
  try {
    work();
  } catch (const LimitReached& reached) {
    CHECK(reached.finding.message.find("--max-") != std::string::npos);
    return name_of(reached.finding.code);
  }
  return "";
}

// Accepts only at its end. `label` joins each state to the next.
Nfa chain_of(State states, Symbol symbols, Symbol label, std::vector<Edge> edges = {}) {
  for (State state = 1; state < states; ++state) edges.push_back({state - 1, label, state});
  std::vector<std::uint8_t> accepting(states);
  accepting.back() = 1;
  return {symbols, 0, accepting, edges};
}

TEST_CASE("the limit on states is exact") {
  CHECK(determinize(one_from_end(8), {.states = 256}).size() == 256);
  CHECK(limit_met_by([] { determinize(one_from_end(8), {.states = 255}); }) == "too-many-states");
}

TEST_CASE("searches and products stop at the limit on states") {
  Dice dice(1);
  const Dfa left = random_dfa(dice, 200, 2);
  const Dfa right = random_dfa(dice, 200, 2);
  CHECK(limit_met_by([&] { product(left, right, Combine::both, few_states); }) ==
        "too-many-states");
  CHECK(limit_met_by([] {
          shortest_difference(one_from_end(30), one_from_end(31), few_states, Strategy::plain);
        }) == "too-many-states");
}

TEST_CASE("few states are refused too if they are costly") {
  SUBCASE("a large alphabet") {
    CHECK(limit_met_by([] { determinize(chain_of(500, 5000, 0), few_states); }) == "too-much-work");
    const Dfa large = determinize(one_from_end(9), {});
    CHECK(limit_met_by([&] { widen(large, 5000, few_states); }) == "too-much-work");
  }
  SUBCASE("wide subsets") {
    std::vector<Edge> fan;
    for (State state = 1; state < 20'000; ++state) fan.push_back({0, 0, state});
    const Nfa wide = chain_of(20'000, 1, 0, fan);
    CHECK(limit_met_by([&] { determinize(wide, few_states); }) == "too-much-work");
  }
  SUBCASE("long ε-paths") {
    CHECK(limit_met_by([] { remove_epsilon(chain_of(5000, 1, epsilon), few_states); }) ==
          "too-much-work");
  }
}

TEST_CASE("state elimination refuses an expression that explodes, but not one that is long") {
  const Nfa tangled(determinize(one_from_end(7), {}));
  CHECK(limit_met_by([&] { nfa_to_regex(tangled, {}); }) == "regex-too-large");
  CHECK(nfa_to_regex(chain_of(5000, 1, 0), {}).operands.size() == 4999);
}

}  // namespace
}  // namespace deltahat::test
