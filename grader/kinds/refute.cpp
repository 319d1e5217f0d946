// The kind refute: a word on which the given automaton errs.
#include <fmt/core.h>

#include <algorithm>

#include "grader/engine/compare/equivalence.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/run.hpp"
#include "grader/exercise/notation/words.hpp"
#include "grader/judge/comparison.hpp"
#include "grader/judge/kind.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

// {aⁿbⁿ | n ≥ 1}. Here and below, a and b are the alphabet's two symbols.
bool has_equal_runs(const Word& word) {
  const auto opening = static_cast<std::size_t>(std::count(word.begin(), word.end(), Symbol{0}));
  return !word.empty() && 2 * opening == word.size() && std::is_sorted(word.begin(), word.end());
}

bool is_balanced(const Word& word) {
  std::int64_t depth = 0;
  for (const Symbol symbol : word) {
    depth += symbol == 0 ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth == 0;
}

bool is_palindrome(const Word& word) { return std::equal(word.begin(), word.end(), word.rbegin()); }

// The brief's details, where the language is not regular and so the task has no target.
using Membership = bool (*)(const Word&);

bool in_claimed_language(const Task& task, const Word& word) {
  if (task.target) return task.target->accepts(word);
  return std::any_cast<Membership>(task.exercise.brief.details)(word);
}

Outcome judge_refute(const Task& task, const Values& values) {
  const Exercise& exercise = task.exercise;
  const auto words = read_listed_words(values.find("word"), exercise.alphabet);
  if (words.empty()) return {Status::missing};
  if (words.size() > 1) {
    throw InputError(
        Code::expected_word, values.find("word")->place,
        exercise.alphabet.has_long_symbols()
            ? "`word:` takes one word, not a list. Keep your best one."
            : "`word:` takes one word, without spaces, and not a list. Keep your best one.");
  }

  Outcome outcome;
  const ListedWord& listed = words[0];
  if (!listed.foreign.empty()) {
    outcome.add(Feedback::verdict, Error(Code::foreign_symbol, listed.place, listed.foreign));
    outcome.credit = no_credit("the word is not over the alphabet");
    return outcome;
  }
  const bool accepted = accepts(*task.given, listed.word);
  if (accepted != in_claimed_language(task, listed.word)) return {Status::correct};
  outcome
      .add(Feedback::counterexample,
           Error(Code::no_error, listed.place,
                 "The automaton is right about {}: it {} the word, which is {}in the "
                 "language. Look for a word on which the two disagree.",
                 word_phrase(exercise.alphabet, listed.word), accepted ? "accepts" : "rejects",
                 accepted ? "" : "not ")
               .about({{"word", exercise.alphabet.spell(listed.word)}}),
           "no error on this word")
      .detail = trace_lines(*exercise.given, *task.given, listed.word);
  outcome.credit = no_credit("the automaton makes no error on this word");
  return outcome;
}

Brief refutation_of(const std::string& language, Membership membership = nullptr) {
  return {
      "The given automaton is meant to accept " + language + ". Find a word that it gets wrong.",
      WordsShape{{{"word", "A word that it gets wrong", 1, true}}},
      {},
      membership};
}

Brief state_refute(const Fields& spec, const Exercise& exercise) {
  const Node* nonregular = spec.find("nonregular");
  if (exercise.language.has_value() == (nonregular != nullptr)) {
    throw InputError(
        Code::bad_exercise, spec.key_place("kind"),
        "An exercise of kind `refute` takes exactly one of `language` and `nonregular`.");
  }
  if (exercise.language) return refutation_of(language_phrase(exercise));
  const std::vector<std::string> names{"equal-runs", "balanced", "palindromes"};
  const std::string& name = names[read_choice(*nonregular, "nonregular", names)];
  if (name == "palindromes") return refutation_of("the palindromes", is_palindrome);
  const auto& symbols = exercise.alphabet.names();
  if (symbols.size() != 2) {
    throw InputError(Code::bad_exercise, spec.key_place("nonregular"),
                     "`{}` needs an alphabet of two symbols, with the opening one first.", name);
  }
  if (name == "equal-runs") {
    return refutation_of(fmt::format("{{{}ⁿ{}ⁿ | n ≥ 1}}", symbols[0], symbols[1]), has_equal_runs);
  }
  return refutation_of(
      fmt::format("the balanced words, where `{}` opens and `{}` closes", symbols[0], symbols[1]),
      is_balanced);
}

// Against a nonregular language every automaton errs. Over one symbol, though, every word is a
// palindrome.
void audit_refute(Audit& audit) {
  const Task& task = audit.task;
  const Symbol symbols = task.exercise.alphabet.size();
  const bool errs =
      task.target ? shortest_difference(*task.given, Nfa(*task.target), task.limits).has_value()
                  : symbols > 1 || !confirm_language(*task.given, all_words(symbols), task.limits);
  if (errs) return;
  audit.add("given",
            Error(Code::no_error,
                  "The given automaton accepts exactly the language, so no word refutes it."));
}

}  // namespace

extern const Kind refute_kind{.name = "refute",
                              .needs = {"given"},
                              .may_have = {"language", "nonregular"},
                              .state = state_refute,
                              .audit = audit_refute,
                              .judge = judge_refute};

}  // namespace deltahat
