// Simulating, determinising and the closure operations, against the chapters' definitions.

#include <doctest/doctest.h>

#include <algorithm>

#include "grader/engine/determinize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/run.hpp"
#include "grader/engine/words.hpp"
#include "grader/tests/engine/specimens.hpp"

namespace deltahat::test {
namespace {

// Padding spreads the states over several chunks.
Nfa scattered_nfa(Dice& dice) {
  const State states = dice.between(1, 4);
  const Nfa nfa = random_nfa(dice, states, dice.between(1, 3));
  return disguised(dice, nfa, dice.below(2) * 150);
}

bool splits_into(const Dfa& first, const Word& word, const auto& accepts_rest, bool empty_first) {
  for (auto cut = word.begin() + (empty_first ? 0 : 1);; ++cut) {
    if (first.accepts({word.begin(), cut}) && accepts_rest(Word(cut, word.end()))) return true;
    if (cut == word.end()) return false;
  }
}

bool in_star(const Dfa& dfa, const Word& word) {
  return word.empty() ||
         splits_into(
             dfa, word, [&](const Word& rest) { return in_star(dfa, rest); }, false);
}

TEST_CASE("a trace is δ̂ on every prefix") {
  Dice dice(1);
  for (int trial = 0; trial < 200; ++trial) {
    const Nfa nfa = scattered_nfa(dice);
    INFO(described(nfa));
    Word word(dice.below(7));
    for (Symbol& symbol : word) symbol = dice.below(nfa.symbols() + 1);
    std::vector<book::States> sets;
    StateSet stepped = closure(nfa, {nfa.start()});
    for (const StateSet& set : trace(nfa, word)) {
      REQUIRE(set == stepped);
      if (sets.size() < word.size()) stepped = step(nfa, stepped, word[sets.size()]);
      sets.push_back(in_book_states(set));
    }
    REQUIRE(sets == book::trace(in_book(nfa), in_book_word(word)));
    REQUIRE(accepts(nfa, word) == book::accepts(in_book(nfa), in_book_word(word)));
  }
}

TEST_CASE("determinising finds the book's subsets, in the book's order") {
  Dice dice(2);
  for (int trial = 0; trial < 150; ++trial) {
    const Nfa nfa = scattered_nfa(dice);
    INFO(described(nfa));
    const SubsetDfa found = determinize_with_sets(nfa, {});
    std::vector<book::States> sets;
    for (const StateSet& set : found.sets) sets.push_back(in_book_states(set));
    REQUIRE(sets == book::reachable_subsets(book::subset_rules(in_book(nfa))));
    REQUIRE_FALSE(difference_by_book(found.dfa, subset_dfa_by_book(nfa)));
    REQUIRE(determinize(nfa, {}) == found.dfa);
  }
}

TEST_CASE("the short cut for deterministic automata gives the same table") {
  for (const Nfa& nfa : every_nfa(2, 2)) {
    INFO(described(nfa));
    REQUIRE(determinize(nfa, {}) == determinize_with_sets(nfa, {}).dfa);
  }
}

TEST_CASE("removing ε-moves gives the book's table") {
  Dice dice(3);
  for (int trial = 0; trial < 200; ++trial) {
    const Nfa nfa = random_nfa(dice, dice.between(1, 6), 2);
    INFO(described(nfa));
    book::Nfa expected = book::remove_epsilon(in_book(nfa));
    std::erase_if(expected.moves, [](const auto& move) { return move.second.empty(); });
    const book::Enfa found = in_book(remove_epsilon(nfa, {}));
    REQUIRE(found.moves == expected.moves);
    REQUIRE(found.accepting == expected.accepting);
  }
}

TEST_CASE("the closure operations accept what their definitions say") {
  Dice dice(4);
  for (int trial = 0; trial < 60; ++trial) {
    const Nfa first = random_nfa(dice, dice.between(1, 4), 2);
    const Nfa second = random_nfa(dice, dice.between(1, 4), 2);
    INFO(described(first), "\n", described(second));
    const Dfa a = subset_dfa_by_book(first);
    const Dfa b = subset_dfa_by_book(second);
    const auto in_b = [&](const Word& word) { return b.accepts(word); };
    const std::vector<Dfa> made{complement(a),
                                product(a, b, Combine::both, {}),
                                product(a, b, Combine::either, {}),
                                product(a, b, Combine::left_only, {}),
                                product(a, b, Combine::exactly_one, {}),
                                subset_dfa_by_book(concatenate(first, second)),
                                subset_dfa_by_book(star(first)),
                                subset_dfa_by_book(reverse(first))};
    for (const Word& word : words_up_to(2, 5)) {
      const bool x = a.accepts(word);
      const bool y = b.accepts(word);
      std::vector<bool> found;
      for (const Dfa& dfa : made) found.push_back(dfa.accepts(word));
      REQUIRE(found == std::vector<bool>{!x, x && y, x || y, x && !y, x != y,
                                         splits_into(a, word, in_b, true), in_star(a, word),
                                         a.accepts({word.rbegin(), word.rend()})});
    }
  }
}

TEST_CASE("a widened DFA rejects exactly the words with a new symbol") {
  const Dfa wider = widen(all_words(2), 3);
  for (const Word& word : words_up_to(3, 3)) {
    CHECK(wider.accepts(word) == (std::count(word.begin(), word.end(), 2) == 0));
  }
}

TEST_CASE("reachable and live states") {
  const Nfa nfa(1, 1, {0, 0, 1, 0}, std::vector<Edge>{{0, 0, 1}, {1, epsilon, 2}, {2, 0, 3}});
  CHECK(reachable_states(nfa) == std::vector<std::uint8_t>{0, 1, 1, 1});
  CHECK(live_states(nfa) == std::vector<std::uint8_t>{1, 1, 1, 0});
}

TEST_CASE("words are listed and counted as by trying them all") {
  constexpr std::size_t longest = 6;
  Dice dice(5);
  for (int trial = 0; trial < 200; ++trial) {
    const Dfa dfa = random_dfa(dice, dice.between(1, longest), 1 + trial % 2);
    INFO(described(Nfa(dfa)));
    std::vector<Word> accepted;
    std::vector<double> density(longest + 1);
    for (const Word& word : words_up_to(dfa.symbols, longest)) {
      if (!dfa.accepts(word)) continue;
      accepted.push_back(word);
      density[word.size()] += dfa.symbols == 1 ? 1.0 : 1.0 / (1U << word.size());
    }
    REQUIRE(density_by_length(dfa, longest) == density);
    REQUIRE(first_words(dfa, accepted.size()) == accepted);
    REQUIRE(shortest_word(dfa) == outside_by_book(dfa, empty_language(dfa.symbols)));
    const std::vector<Word> more = first_words(dfa, accepted.size() + 1);
    REQUIRE((more == accepted || (more.back().size() > longest && dfa.accepts(more.back()))));
  }
}

}  // namespace
}  // namespace deltahat::test
