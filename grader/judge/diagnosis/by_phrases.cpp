// Claims that set the answer beside the languages of short phrases.
#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/engine/compare/equivalence.hpp"
#include "grader/engine/minimize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/words.hpp"
#include "grader/judge/comparison.hpp"
#include "grader/judge/diagnosis/claims.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

constexpr std::size_t most_words_named = 3;
// Each phrase may cost a search of the product with this.
constexpr std::size_t largest_phrased_table = 2000;

Finding about_term(Finding finding, const Suspect& suspect, const Term& term) {
  return finding.about({{"term", term_text(term, suspect.alphabet())}});
}

bool lies_within(const Dfa& inner, const Dfa& outer) { return !shortest_outside(inner, outer, {}); }

// It holds of the whole language, so it singles nothing out.
bool is_no_news(const Suspect& suspect, const Phrase& phrase) {
  return lies_within(suspect.target(), phrase.language);
}

// For the words that it gets wrong, or for those that it accepts if that is plainer.
Claim phrase_for_either(const Suspect& suspect, const Dfa& errors, decltype(find_phrase) find) {
  const auto wrong = find(suspect.task.phrases(), errors);
  const auto accepted = find(suspect.task.phrases(), suspect.language);
  if (accepted && (!wrong || uses_any(*wrong, {Term::Op::negation}))) {
    return about_term(
        Note(Code::other_language, "{} exactly the words that {}. Compare that with the task.",
             suspect.it_accepts(), term_phrase(suspect.alphabet(), *accepted)),
        suspect, *accepted);
  }
  if (!wrong) return std::nullopt;
  return about_term(
      Note(Code::wrong_exactly_on,
           "{} is right except on the words that {}. It gets each of those wrong.",
           subject_of(suspect.task, suspect.answer), term_phrase(suspect.alphabet(), *wrong)),
      suspect, *wrong);
}

}  // namespace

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

Claim exact_phrase(const Suspect& suspect, const Dfa& errors) {
  const std::vector<Word> words = first_words(errors, most_words_named + 1);
  if (words.size() > most_words_named) return phrase_for_either(suspect, errors, find_phrase);
  const auto shown =
      mapped(words, [&](const Word& word) { return word_text(suspect.alphabet(), word); });
  return about_term(Note(Code::wrong_exactly_on, "{} is right on every word but {}.",
                         subject_of(suspect.task, suspect.answer), english_list(shown)),
                    suspect, {.op = Term::Op::words, .words = words});
}

Claim exact_pair_of_phrases(const Suspect& suspect, const Dfa& errors) {
  return phrase_for_either(suspect, errors, find_two_phrases);
}

Claim blanket_verdict(const Suspect& suspect, const Dfa& errors) {
  const Glimpse glimpse = glimpse_of(suspect.language);
  const Dfa rejected = complement(suspect.language);
  const Dfa well_judged = complement(errors);
  for (const Phrase& phrase : suspect.task.phrases()) {
    const bool accepted = (phrase.glimpse & glimpse).any();
    if (accepted && (phrase.glimpse & ~glimpse).any()) continue;
    // Prefixes have a claim of their own, and of a few short words the counterexample says as much.
    if (phrase.term.op == Term::Op::starts_with || greatest_length(phrase.language)) continue;
    if (is_no_news(suspect, phrase)) continue;
    const auto example = shortest_outside(phrase.language, well_judged, {});
    if (!example || !lies_within(phrase.language, accepted ? suspect.language : rejected)) continue;
    const Alphabet& alphabet = suspect.alphabet();
    const bool is_double_negative = !accepted && phrase.term.op == Term::Op::negation;
    const char* share = accepted ? "all of the" : "none of the";
    Finding finding = about_term(
        Note(accepted ? Code::always_accepted : Code::never_accepted,
             "{} {} words that {}, but {} is {}in the language.", suspect.it_accepts(),
             is_double_negative ? "only" : share,
             term_phrase(alphabet, is_double_negative ? phrase.term.operands[0] : phrase.term),
             word_text(alphabet, *example), accepted ? "not " : ""),
        suspect, phrase.term);
    finding.facts.push_back({"example", alphabet.spell(*example)});
    return finding;
  }
  return std::nullopt;
}

Claim confined_errors(const Suspect& suspect, const Dfa& errors) {
  const Glimpse glimpse = glimpse_of(errors);
  const Phrase* narrowest = nullptr;
  std::size_t size = glimpse.size() * 2 / 3;
  for (const Phrase& phrase : suspect.task.phrases()) {
    if (phrase.glimpse.count() >= size || (glimpse & ~phrase.glimpse).any()) continue;
    if (!lies_within(errors, phrase.language) || is_no_news(suspect, phrase)) continue;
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
