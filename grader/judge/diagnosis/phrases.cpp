#include "grader/judge/diagnosis/phrases.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "grader/base/ranges.hpp"
#include "grader/engine/minimize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/words.hpp"

namespace deltahat {
namespace {

constexpr std::uint32_t highest_rank = 4;
constexpr std::size_t most_phrase_words = 40;
constexpr Symbol most_symbols_counted = 5;
constexpr std::size_t heaviest_pair = 8;
constexpr int most_pairs_built = 50;

// A term's rank is the length of its word, or about the size of its number.
std::vector<Term> terms_of_rank(std::uint32_t rank, Symbol symbols,
                                const std::vector<Word>& words) {
  using Op = Term::Op;
  std::vector<Term> terms;
  for (const Op op : {Op::starts_with, Op::ends_with, Op::contains}) {
    for (const Word& word : words) {
      if (word.size() == rank) terms.push_back({.op = op, .word = word});
    }
  }
  std::vector<Bound> bounds{{rank, rank}, {rank}, {0, rank}};
  for (std::uint32_t is = 0; rank > 1 && rank < highest_rank && is < rank; ++is) {
    bounds.push_back({.mod = rank, .is = is});
  }
  for (const Bound& bound : bounds) terms.push_back({.op = Op::length, .bound = bound});
  if (symbols > most_symbols_counted || rank == highest_rank) return terms;
  for (Symbol symbol = 0; symbol < symbols; ++symbol) {
    for (const Bound& bound : bounds) {
      terms.push_back({.op = Op::count, .word = {symbol}, .bound = bound});
    }
    for (const int side : {1, -1}) {
      terms.push_back(
          {.op = Op::symbol_at, .word = {symbol}, .position = side * static_cast<int>(rank)});
    }
  }
  return terms;
}

}  // namespace

Glimpse glimpse_of(const Dfa& dfa) {
  Glimpse glimpse;
  std::array<State, Glimpse().size()> states{dfa.start};
  for (std::size_t i = 0; i < states.size(); ++i) {
    // The words form a heap: word i is its parent and one more symbol.
    if (i > 0) states[i] = dfa.next(states[(i - 1) / dfa.symbols], (i - 1) % dfa.symbols);
    glimpse[i] = dfa.accepting[states[i]] != 0;
  }
  return glimpse;
}

std::vector<Phrase> list_phrases(const Alphabet& alphabet, const Dfa& target) {
  std::vector<Phrase> phrases;
  if (alphabet.empty() || alphabet.size() > most_phrase_words) return phrases;
  std::vector<Word> words = first_words(all_words(alphabet.size()), most_phrase_words + 2);
  const std::size_t partly_listed = words.back().size();
  std::erase_if(words, [&](const Word& word) { return word.size() == partly_listed; });

  const Dfa opposite = complement(target);
  std::vector<Phrase> all;
  for (std::uint32_t rank = 1; rank <= highest_rank; ++rank) {
    for (const Term& term : terms_of_rank(rank, alphabet.size(), words)) {
      const Dfa language = compile_term(term, alphabet, {});
      if (language.size() == 1 || language == target || language == opposite) continue;
      const Glimpse glimpse = glimpse_of(language);
      const bool has_number = term.position != 0 || term.bound != Bound{};
      const std::size_t weight = 2 * rank + (has_number ? 1 : 0);
      all.push_back({term, language, glimpse, weight});
      // The opposite of "at most two" is "at least three".
      if (term.bound.mod == 1 && term.bound != Bound{} && term.bound.at_least != term.bound.at_most)
        continue;
      all.push_back({{.op = Term::Op::negation, .operands = {term}},
                     complement(language),
                     ~glimpse,
                     weight + (has_number ? 2 : 1)});
    }
  }
  std::stable_sort(all.begin(), all.end(),
                   [](const Phrase& a, const Phrase& b) { return a.weight < b.weight; });
  for (Phrase& phrase : all) {
    const auto is_known = [&](const Phrase& known) {
      return known.glimpse == phrase.glimpse && known.language == phrase.language;
    };
    if (none_of(phrases, is_known)) phrases.push_back(std::move(phrase));
  }
  return phrases;
}

std::optional<Term> find_phrase(const std::vector<Phrase>& phrases, const Dfa& language) {
  const auto found =
      find_if(phrases, [&](const Phrase& each) { return each.language == language; });
  return found == phrases.end() ? std::nullopt : std::optional(found->term);
}

std::optional<Term> find_two_phrases(const std::vector<Phrase>& phrases, const Dfa& language) {
  const Glimpse goal = glimpse_of(language);
  int built = 0;
  for (const bool both : {true, false}) {
    std::vector<const Phrase*> parts;
    for (const Phrase& second : phrases) {
      if ((both ? goal & ~second.glimpse : second.glimpse & ~goal).any()) continue;
      if (!both && second.term.op == Term::Op::negation)
        continue;  // "this or not that" is a riddle
      for (const Phrase* first : parts) {
        const Glimpse joined =
            both ? first->glimpse & second.glimpse : first->glimpse | second.glimpse;
        if (first->weight + second.weight > heaviest_pair || joined != goal) continue;
        if (++built > most_pairs_built) return std::nullopt;
        const Combine how = both ? Combine::both : Combine::either;
        if (minimize(product(first->language, second.language, how, {})) != language) continue;
        return Term{.op = both ? Term::Op::all : Term::Op::any,
                    .operands = {first->term, second.term}};
      }
      parts.push_back(&second);
    }
  }
  return std::nullopt;
}

}  // namespace deltahat
