// Claims that set the answer beside the languages of short phrases.
#include <fmt/core.h>

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/engine/compare/equivalence.hpp"
#include "grader/engine/minimize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/words.hpp"
#include "grader/judge/diagnosis/claims.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

constexpr std::size_t most_words_named = 3;
// Each phrase may cost a search of the product with this.
constexpr std::size_t largest_phrased_table = 2000;

// The words that the answer gets wrong, unless that is too large to set beside the phrases.
std::optional<Dfa> misjudged_words(const Suspect& suspect) {
  if (std::max(suspect.language.table.size(), suspect.target().table.size()) >
          largest_phrased_table ||
      suspect.task.phrases().empty()) {
    return std::nullopt;
  }
  try {
    const Limits limits{.states = largest_phrased_table / suspect.language.symbols};
    return minimize(product(suspect.language, suspect.target(), Combine::exactly_one, limits));
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

Finding about_term(Finding finding, const Suspect& suspect, const Term& term) {
  return finding.about({{"term", term_text(term, suspect.alphabet())}});
}

bool lies_within(const Dfa& inner, const Dfa& outer) { return !shortest_outside(inner, outer, {}); }

}  // namespace

Claim exact_phrase(const Suspect& suspect) {
  const auto errors = misjudged_words(suspect);
  if (!errors) return std::nullopt;
  const Alphabet& alphabet = suspect.alphabet();
  const char* subject = subject_of(suspect.task, suspect.answer);
  const std::vector<Word> words = first_words(*errors, most_words_named + 1);
  if (words.size() <= most_words_named) {
    const auto shown = mapped(words, [&](const Word& word) { return word_text(alphabet, word); });
    return about_term(Note(Code::wrong_exactly_on, "{} is right on every word but {}.", subject,
                           english_list(shown)),
                      suspect, {.op = Term::Op::words, .words = words});
  }
  const auto wrong_on = find_phrase(suspect.task.phrases(), *errors);
  const auto accepted = find_phrase(suspect.task.phrases(), suspect.language);
  if (accepted && (!wrong_on || accepted->operands.size() < wrong_on->operands.size())) {
    return about_term(
        Note(Code::other_language, "{} exactly the words that {}. Compare that with the task.",
             suspect.it_accepts(), term_phrase(alphabet, *accepted)),
        suspect, *accepted);
  }
  if (!wrong_on) return std::nullopt;
  return about_term(Note(Code::wrong_exactly_on,
                         "{} is right except on the words that {}. It gets each of those wrong.",
                         subject, term_phrase(alphabet, *wrong_on)),
                    suspect, *wrong_on);
}

Claim blanket_verdict(const Suspect& suspect) {
  const auto errors = misjudged_words(suspect);
  if (!errors) return std::nullopt;
  const Glimpse glimpse = glimpse_of(suspect.language);
  const Dfa rejected = complement(suspect.language);
  for (const Phrase& phrase : suspect.task.phrases()) {
    const bool accepted = (phrase.glimpse & glimpse).any();
    if (accepted && (phrase.glimpse & ~glimpse).any()) continue;
    // Of a few short words, the counterexample says as much.
    if (greatest_length(phrase.language)) continue;
    const auto example = shortest_outside(phrase.language, complement(*errors), {});
    if (!example || !lies_within(phrase.language, accepted ? suspect.language : rejected)) continue;
    const Alphabet& alphabet = suspect.alphabet();
    Finding finding = about_term(
        Note(accepted ? Code::always_accepted : Code::never_accepted,
             "{} {} of the words that {}, but {} is {}in the language.", suspect.it_accepts(),
             accepted ? "all" : "none", term_phrase(alphabet, phrase.term),
             word_text(alphabet, *example), accepted ? "not " : ""),
        suspect, phrase.term);
    finding.facts.push_back({"example", alphabet.spell(*example)});
    return finding;
  }
  return std::nullopt;
}

Claim confined_errors(const Suspect& suspect) {
  const auto errors = misjudged_words(suspect);
  if (!errors) return std::nullopt;
  const Glimpse glimpse = glimpse_of(*errors);
  const Phrase* narrowest = nullptr;
  std::size_t size = glimpse.size() * 2 / 3;
  for (const Phrase& phrase : suspect.task.phrases()) {
    if (phrase.glimpse.count() >= size || (glimpse & ~phrase.glimpse).any()) continue;
    if (!lies_within(*errors, phrase.language)) continue;
    narrowest = &phrase;
    size = phrase.glimpse.count();
  }
  if (narrowest == nullptr) return std::nullopt;
  return about_term(Note(Code::wrong_only_on, "{} goes wrong only on words that {}.",
                         subject_of(suspect.task, suspect.answer),
                         term_phrase(suspect.alphabet(), narrowest->term)),
                    suspect, narrowest->term);
}

}  // namespace deltahat
