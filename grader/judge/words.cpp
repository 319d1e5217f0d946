// The kind words: members and non-members of a language.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "grader/base/text.hpp"
#include "grader/judge/kinds.hpp"
#include "grader/judge/word_list.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

struct ListResult {
  std::uint64_t right = 0;  // distinct, and no more than were asked for
  std::uint64_t wrong = 0;
  std::optional<Counterexample> shortest_wrong;
};

ListResult check_word_list(const Task& task, const std::vector<ListedWord>& words, bool members,
                           ListFaults& faults, Outcome& outcome) {
  const Alphabet& alphabet = task.exercise.alphabet;
  const char* key = members ? "accepted" : "rejected";
  const std::uint32_t wanted = members ? task.exercise.accepted : task.exercise.rejected;
  ListResult result;
  std::set<Word> seen;
  const ListedWord* repeated = nullptr;
  for (const ListedWord& listed : words) {
    if (!listed.foreign.empty()) {
      faults.add(Feedback::verdict, Code::foreign_symbol, listed.foreign, listed.place, "");
      ++result.wrong;
    } else if (!seen.insert(listed.word).second) {
      repeated = &listed;
    } else if (task.target->accepts(listed.word) == members) {
      result.right = std::min<std::uint64_t>(result.right + 1, wanted);
    } else {
      faults.add(Feedback::counterexample,
                 members ? Code::wrongly_accepted : Code::wrongly_rejected,
                 fmt::format("You list {} as {}, but it is {}in the language.",
                             word_phrase(alphabet, listed.word), key, members ? "not " : ""),
                 listed.place, members ? "not in the language" : "in the language");
      ++result.wrong;
      if (!result.shortest_wrong || listed.word.size() < result.shortest_wrong->symbols.size()) {
        result.shortest_wrong = counterexample(alphabet, listed.word);
      }
    }
  }
  const std::uint64_t distinct = result.right + result.wrong;
  if (distinct < wanted) {
    outcome.fault(
        Feedback::verdict, Code::too_few_words,
        fmt::format("The exercise asks for {} under `{}:`, and you have {}.",
                    counted(wanted, wanted == 1 ? "word" : "different word"), key, distinct),
        repeated ? repeated->place : Place{}, repeated ? "this one is there twice" : "");
  }
  return result;
}

}  // namespace

Outcome judge_words(const Task& task, const Values& values) {
  const Exercise& exercise = task.exercise;
  const auto accepted = read_listed_words(values.accepted, exercise.alphabet);
  const auto rejected = read_listed_words(values.rejected, exercise.alphabet);
  if (accepted.empty() && rejected.empty()) return {Status::missing};

  Outcome outcome;
  ListFaults faults(outcome);
  ListResult in = check_word_list(task, accepted, true, faults, outcome);
  ListResult out = check_word_list(task, rejected, false, faults, outcome);
  faults.finish();
  const std::uint64_t wanted = std::uint64_t{exercise.accepted} + exercise.rejected;
  const std::uint64_t right = in.right + out.right;
  const std::uint64_t wrong = in.wrong + out.wrong;
  if (right == wanted && wrong == 0) return {Status::correct};

  outcome.wrongly_accepted = std::move(in.shortest_wrong);
  outcome.wrongly_rejected = std::move(out.shortest_wrong);
  // A guess is right half of the time, so a wrong word cancels a right one.
  std::string reason = fmt::format("it has {} of the {} asked for", right, counted(wanted, "word"));
  if (wrong > 0) {
    reason +=
        fmt::format(", less one for {}",
                    wrong == 1 ? "the wrong word" : fmt::format("each of {} wrong words", wrong));
  }
  outcome.credit = share_credit(right - std::min(right, wrong), wanted, std::move(reason));
  return outcome;
}

}  // namespace deltahat
