// The kind refute: a word on which the given automaton errs.
#include <fmt/core.h>

#include <algorithm>

#include "grader/engine/run.hpp"
#include "grader/judge/kinds.hpp"
#include "grader/judge/word_list.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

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

bool in_claimed_language(const Task& task, const Word& word) {
  if (!task.exercise.nonregular) return task.target->accepts(word);
  switch (*task.exercise.nonregular) {
    case Nonregular::equal_runs: return has_equal_runs(word);
    case Nonregular::balanced: return is_balanced(word);
    case Nonregular::palindromes: break;
  }
  return std::equal(word.begin(), word.end(), word.rbegin());
}

}  // namespace

Outcome judge_refute(const Task& task, const Values& values) {
  const Exercise& exercise = task.exercise;
  const auto words = read_listed_words(values.word, exercise.alphabet);
  if (words.empty()) return {Status::missing};
  if (words.size() > 1) {
    throw InputError(
        Code::expected_word,
        exercise.alphabet.has_long_symbols()
            ? "`word:` takes one word, not a list. Keep your best one."
            : "`word:` takes one word, without spaces, and not a list. Keep your best one.",
        values.word->place);
  }

  Outcome outcome;
  const ListedWord& listed = words[0];
  if (!listed.foreign.empty()) {
    outcome.fault(Feedback::verdict, Code::foreign_symbol, listed.foreign, listed.place);
    outcome.credit = no_credit("the word is not over the alphabet");
    return outcome;
  }
  const bool accepted = accepts(*task.given, listed.word);
  if (accepted != in_claimed_language(task, listed.word)) return {Status::correct};
  outcome
      .fault(Feedback::counterexample, Code::no_error,
             fmt::format("The automaton is right about {}: it {} the word, which is {}in the "
                         "language. Look for a word on which the two disagree.",
                         word_phrase(exercise.alphabet, listed.word),
                         accepted ? "accepts" : "rejects", accepted ? "" : "not "),
             listed.place, "no error on this word")
      .detail = trace_lines(*exercise.given, *task.given, listed.word);
  outcome.credit = no_credit("the automaton makes no error on this word");
  return outcome;
}

}  // namespace deltahat
