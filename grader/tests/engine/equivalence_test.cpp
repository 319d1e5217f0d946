#include "grader/engine/compare/equivalence.hpp"

#include <doctest/doctest.h>

#include <array>

#include "grader/engine/determinize.hpp"
#include "grader/engine/minimize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/tests/engine/specimens.hpp"

namespace deltahat::test {
namespace {

constexpr std::array every_strategy{
    Strategy::automatic,  Strategy::race,       Strategy::plain,     Strategy::bisimulation,
    Strategy::antichains, Strategy::congruence, Strategy::simulation};

// `left_dfa` and `right_dfa` are trusted to have the same languages as the NFAs.
void check_every_strategy(const Nfa& left, const Nfa& right, const Dfa& left_dfa,
                          const Dfa& right_dfa) {
  INFO("left: ", described(left), "\nright: ", described(right));
  const auto outside = outside_by_book(left_dfa, right_dfa);
  const auto difference = difference_by_book(left_dfa, right_dfa);
  REQUIRE(shortest_outside(left_dfa, right_dfa, {}) == outside);
  REQUIRE(shortest_difference(left_dfa, right_dfa, {}) == difference);
  for (const Strategy strategy : every_strategy) {
    CAPTURE(strategy);
    REQUIRE(shortest_outside(left, right, {}, strategy) == outside);
    REQUIRE(shortest_difference(left, right, {}, strategy) == difference);
  }
}

void check_every_pair(State states, Symbol symbols) {
  const std::vector<Nfa> nfas = every_nfa(states, symbols);
  std::vector<Dfa> dfas;
  for (const Nfa& nfa : nfas) dfas.push_back(subset_dfa_by_book(nfa));
  for (std::size_t i = 0; i < nfas.size(); ++i) {
    for (std::size_t j = 0; j < nfas.size(); ++j) {
      check_every_strategy(nfas[i], nfas[j], dfas[i], dfas[j]);
    }
  }
}

// Unrelated automata nearly always differ on a very short word, so most pairs are near misses.
void check_random_pairs(int trials, State fewest, State most, Dfa (*to_dfa)(const Nfa&)) {
  Dice dice(most);
  for (int trial = 0; trial < trials; ++trial) {
    const Symbol symbols = dice.between(1, most > 10 ? 2 : 3);
    const Nfa left = random_nfa(dice, dice.between(fewest, most), symbols);
    const Nfa right = trial % 8 == 0 ? random_nfa(dice, left.size(), symbols) : mutated(dice, left);
    check_every_strategy(left, trial % 2 == 0 ? right : disguised(dice, right), to_dfa(left),
                         to_dfa(right));
  }
}

Dfa by_the_engine(const Nfa& nfa) { return minimize(determinize(nfa, {})); }

Nfa at_least(State length) {
  std::vector<Edge> edges = one_from_end(length).edges();
  edges.push_back({0, 0, 1});
  return {2, 0, one_from_end(length).accepting(), edges};
}

TEST_CASE("every strategy finds the first counterexample for every pair of tiny NFAs") {
  check_every_pair(1, 3);
  check_every_pair(2, 1);
}

TEST_CASE("every strategy finds the first counterexample for random ε-NFAs") {
  check_random_pairs(400, 2, 8, subset_dfa_by_book);
}

TEST_CASE("every strategy finds the first counterexample where sets span several chunks") {
  check_random_pairs(25, 20, 40, by_the_engine);
}

// Minutes in a Release build: engine_tests --no-skip --test-case='thorough*'
TEST_CASE("thorough: a million pairs of tiny NFAs, and many random ones" * doctest::skip() *
          doctest::test_suite("optional")) {
  check_every_pair(2, 2);
  check_random_pairs(50'000, 2, 9, subset_dfa_by_book);
  check_random_pairs(5'000, 10, 60, by_the_engine);
}

TEST_CASE("NFAs with 2^100 subsets are compared within the default limits") {
  Dice dice(1);
  const Nfa hundredth = one_from_end(100);
  CHECK_FALSE(shortest_difference(hundredth, disguised(dice, hundredth), {}));
  CHECK_FALSE(shortest_outside(hundredth, at_least(100), {}));
  CHECK(shortest_outside(at_least(100), hundredth, {}) == Word(100, 0));

  Word one_then_zeros(100, 0);
  one_then_zeros.front() = 1;
  CHECK(shortest_difference(hundredth, one_from_end(101), {}) == one_then_zeros);
}

TEST_CASE("a counterexample can be longer than either automaton is large") {
  const auto not_multiples_of = [](State period) {
    Dfa dfa{1, 0, {}, std::vector<std::uint8_t>(period, 1)};
    for (State state = 1; state <= period; ++state) dfa.table.push_back(state % period);
    dfa.accepting[period - 1] = 0;
    return dfa;
  };
  const Nfa both = side_by_side(Nfa(not_multiples_of(41)), Nfa(not_multiples_of(43)));
  std::vector<Edge> edges = both.edges();
  std::vector<std::uint8_t> accepting = both.accepting();
  edges.insert(edges.end(), {{both.size(), epsilon, 0}, {both.size(), epsilon, 41}});
  accepting.push_back(0);
  const Nfa either(1, both.size(), accepting, edges);
  for (const Strategy strategy : every_strategy) {
    CHECK(shortest_difference(either, Nfa(all_words(1)), {}, strategy) == Word(41 * 43 - 1, 0));
  }
}

TEST_CASE("over the empty alphabet only the empty word can differ") {
  const Nfa yes(all_words(0));
  const Nfa no(empty_language(0));
  check_every_strategy(yes, no, all_words(0), empty_language(0));
  check_every_strategy(no, yes, empty_language(0), all_words(0));
}

}  // namespace
}  // namespace deltahat::test
