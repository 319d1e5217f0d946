// The kind words: members and non-members of a language.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "grader/engine/operations.hpp"
#include "grader/engine/words.hpp"
#include "grader/exercise/notation/words.hpp"
#include "grader/judge/kind.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

struct ListResult {
  std::uint64_t right = 0;  // distinct, and no more than were asked for
  std::uint64_t wrong = 0;
  std::optional<Counterexample> shortest_wrong;
};

const WordList& list_of(const Task& task, bool members) {
  return task.exercise.asks_for<WordsShape>()->lists[members ? 0 : 1];
}

ListResult check_word_list(const Task& task, const std::vector<ListedWord>& words, bool members,
                           ListFaults& faults, Outcome& outcome) {
  const Alphabet& alphabet = task.exercise.alphabet;
  const std::string& key = list_of(task, members).key;
  const std::uint32_t wanted = list_of(task, members).count;
  ListResult result;
  std::set<Word> seen;
  const ListedWord* repeated = nullptr;
  for (const ListedWord& listed : words) {
    if (!listed.foreign.empty()) {
      faults.add(Feedback::verdict, Error(Code::foreign_symbol, listed.place, listed.foreign));
      ++result.wrong;
    } else if (!seen.insert(listed.word).second) {
      repeated = &listed;
    } else if (task.target->accepts(listed.word) == members) {
      result.right = std::min<std::uint64_t>(result.right + 1, wanted);
    } else {
      faults.add(Feedback::counterexample,
                 Error(members ? Code::wrongly_accepted : Code::wrongly_rejected, listed.place,
                       "You list {} as {}, but it is {}in the language.",
                       word_phrase(alphabet, listed.word), key, members ? "not " : "")
                     .about({{"word", alphabet.spell(listed.word)}}),
                 members ? "not in the language" : "in the language");
      ++result.wrong;
      if (!result.shortest_wrong || listed.word.size() < result.shortest_wrong->symbols.size()) {
        result.shortest_wrong = counterexample(alphabet, listed.word);
      }
    }
  }
  const std::uint64_t distinct = result.right + result.wrong;
  if (distinct < wanted) {
    outcome
        .add(Feedback::verdict,
             Error(Code::too_few_words, repeated ? repeated->place : Place{},
                   "The exercise asks for " +
                       counted(wanted, wanted == 1 ? "word" : "different word")),
             repeated ? "this one is there twice" : "")
        .advise(fmt::format(" under `{}:`, and you have {}.", key, distinct),
                fmt::format(" listed as {}, and you have {}.", key, distinct));
  }
  return result;
}

Outcome judge_words(const Task& task, const Values& values) {
  const Exercise& exercise = task.exercise;
  const auto accepted = read_listed_words(values.find("accepted"), exercise.alphabet);
  const auto rejected = read_listed_words(values.find("rejected"), exercise.alphabet);
  if (accepted.empty() && rejected.empty()) return {Status::missing};

  Outcome outcome;
  ListFaults faults(outcome);
  ListResult in = check_word_list(task, accepted, true, faults, outcome);
  ListResult out = check_word_list(task, rejected, false, faults, outcome);
  faults.finish();
  const std::uint64_t wanted = list_of(task, true).count + list_of(task, false).count;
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

Brief state_words(const Fields& spec, const Exercise& exercise) {
  const std::uint32_t in = spec.count("accepted", 0).value_or(0);
  const std::uint32_t out = spec.count("rejected", 0).value_or(0);
  std::vector<std::string> wanted;
  if (in > 0) wanted.push_back(counted(in, "word") + " in the language");
  if (out > 0) wanted.push_back(counted(out, "word") + " outside the language");
  if (wanted.empty()) {
    throw InputError(Code::bad_exercise, spec.key_place("kind"),
                     "Say how many words are wanted, with `accepted: N`, `rejected: N` or both.");
  }
  return {"Consider " + language_phrase(exercise) + ".",
          WordsShape{{{"accepted", "Accepted: in the language", in},
                      {"rejected", "Rejected: not in the language", out}}},
          {"Give " + english_list(wanted) + "."}};
}

void audit_words(Audit& audit) {
  const Dfa& target = *audit.task.target;
  for (const bool members : {true, false}) {
    const WordList& list = list_of(audit.task, members);
    const auto found = first_words(members ? target : complement(target), list.count);
    if (found.size() == list.count) continue;
    audit.add(
        list.key,
        Error(Code::too_few_words, "`{}: {}` cannot be met: the language {} only {}.", list.key,
              list.count, members ? "has" : "leaves out", counted(found.size(), "word")));
  }
}

}  // namespace

extern const Kind words_kind{.name = "words",
                             .needs = {"language"},
                             .may_have = {"accepted", "rejected"},
                             .state = state_words,
                             .audit = audit_words,
                             .judge = judge_words};

}  // namespace deltahat
