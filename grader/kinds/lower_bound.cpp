// The kind lower-bound. Some suffix tells two words apart exactly when they lead to different
// states of the minimal DFA (Myhill and Nerode).
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "grader/exercise/notation/words.hpp"
#include "grader/judge/kind.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

std::uint32_t bound_of(const Task& task) {
  return task.exercise.asks_for<WordsShape>()->lists[0].count;
}

void report_alike(const Alphabet& alphabet, const Word& first, const ListedWord& second,
                  ListFaults& faults) {
  const std::string x = word_text(alphabet, first);
  const std::string y = word_text(alphabet, second.word);
  if (first == second.word) {
    faults.add(Feedback::verdict,
               Error(Code::repeated_word, second.place,
                     "{} is in your list already, and nothing tells a word from itself.", x),
               "here it is again");
    return;
  }
  faults.add(
      Feedback::counterexample,
      Error(Code::not_distinguishable, second.place,
            "No suffix tells {} and {} apart: whatever follows them, both words are in "
            "the language or neither is. One state can serve for both.",
            x, y)
          .about({{"first", alphabet.spell(first)}, {"second", alphabet.spell(second.word)}}),
      "no different from " + x);
}

Outcome judge_lower_bound(const Task& task, const Values& values) {
  const Exercise& exercise = task.exercise;
  const auto words = read_listed_words(values.find("words"), exercise.alphabet);
  if (words.empty()) return {Status::missing};

  Outcome outcome;
  ListFaults faults(outcome);
  std::map<State, const Word*> first_at;
  for (const ListedWord& listed : words) {
    if (!listed.foreign.empty()) {
      faults.add(Feedback::verdict, Error(Code::foreign_symbol, listed.place, listed.foreign));
      continue;
    }
    const State state = task.target->run(task.target->start, listed.word);
    const auto [first, added] = first_at.emplace(state, &listed.word);
    if (!added) report_alike(exercise.alphabet, *first->second, listed, faults);
  }
  faults.finish();
  if (words.size() < bound_of(task)) {
    outcome.add(Feedback::verdict,
                Error(Code::too_few_words, values.find("words")->place,
                      "It takes {0} words to show that {0} states are needed, and you have {1}.",
                      bound_of(task), words.size()));
  } else if (faults.count() == 0) {
    return {Status::correct};
  }

  // Any one word shows that a state is needed, so the first earns nothing.
  const std::uint64_t shown = std::max<std::uint64_t>(first_at.size(), 1);
  const std::uint64_t claimed = std::max<std::uint64_t>(bound_of(task), words.size());
  outcome.credit =
      share_credit(shown - 1, claimed - 1,
                   fmt::format("its {} a lower bound of {}, where the exercise asks for {}",
                               words.size() == 1 ? "one word proves"
                                                 : fmt::format("{} words prove", words.size()),
                               shown, bound_of(task)));
  return outcome;
}

Brief state_lower_bound(const Fields& spec, const Exercise& exercise) {
  const std::uint32_t bound = *spec.count("at_least", 1);
  return {"Show how many states a DFA needs for " + language_phrase(exercise) + ".",
          WordsShape{{{"words", "Your words", bound}}},
          {fmt::format("Give {}, every two of which some suffix tells apart.",
                       counted(bound, "word"))}};
}

void audit_lower_bound(Audit& audit) {
  const std::uint32_t bound = bound_of(audit.task);
  if (bound <= audit.task.target->size()) return;
  audit.add("at_least", Error(Code::bound_too_high,
                              "`at_least: {}` cannot be shown: a DFA with {} accepts the language.",
                              bound, counted(audit.task.target->size(), "state")));
}

}  // namespace

extern const Kind lower_bound_kind{.name = "lower-bound",
                                   .needs = {"language", "at_least"},
                                   .state = state_lower_bound,
                                   .audit = audit_lower_bound,
                                   .judge = judge_lower_bound};

}  // namespace deltahat
