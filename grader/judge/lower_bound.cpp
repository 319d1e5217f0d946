// The kind lower-bound. Some suffix tells two words apart exactly when they lead to different
// states of the minimal DFA (Myhill and Nerode).
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "grader/base/text.hpp"
#include "grader/judge/kinds.hpp"
#include "grader/judge/word_list.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

void report_alike(const Alphabet& alphabet, const Word& first, const ListedWord& second,
                  ListFaults& faults) {
  const std::string x = word_text(alphabet, first);
  const std::string y = word_text(alphabet, second.word);
  if (first == second.word) {
    faults.add(Feedback::verdict, Code::repeated_word,
               fmt::format("{} is in your list already, and nothing tells a word from itself.", x),
               second.place, "here it is again");
    return;
  }
  faults.add(
      Feedback::counterexample, Code::not_distinguishable,
      fmt::format("No suffix tells {} and {} apart: whatever follows them, both words are in "
                  "the language or neither is. One state can serve for both.",
                  x, y),
      second.place, "no different from " + x);
}

}  // namespace

Outcome judge_lower_bound(const Task& task, const Values& values) {
  const Exercise& exercise = task.exercise;
  const auto words = read_listed_words(values.words, exercise.alphabet);
  if (words.empty()) return {Status::missing};

  Outcome outcome;
  ListFaults faults(outcome);
  std::map<State, const Word*> first_at;
  for (const ListedWord& listed : words) {
    if (!listed.foreign.empty()) {
      faults.add(Feedback::verdict, Code::foreign_symbol, listed.foreign, listed.place, "");
      continue;
    }
    const State state = task.target->run(task.target->start, listed.word);
    const auto [first, added] = first_at.emplace(state, &listed.word);
    if (!added) report_alike(exercise.alphabet, *first->second, listed, faults);
  }
  faults.finish();
  if (words.size() < exercise.at_least) {
    outcome.fault(
        Feedback::verdict, Code::too_few_words,
        fmt::format("It takes {0} words to show that {0} states are needed, and you have {1}.",
                    exercise.at_least, words.size()),
        values.words->place);
  } else if (faults.count() == 0) {
    return {Status::correct};
  }

  // Any one word shows that a state is needed, so the first earns nothing.
  const std::uint64_t shown = std::max<std::uint64_t>(first_at.size(), 1);
  const std::uint64_t claimed = std::max<std::uint64_t>(exercise.at_least, words.size());
  outcome.credit =
      share_credit(shown - 1, claimed - 1,
                   fmt::format("its {} a lower bound of {}, where the exercise asks for {}",
                               words.size() == 1 ? "one word proves"
                                                 : fmt::format("{} words prove", words.size()),
                               shown, exercise.at_least));
  return outcome;
}

}  // namespace deltahat
