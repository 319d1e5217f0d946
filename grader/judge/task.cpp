#include "grader/judge/task.hpp"

#include <algorithm>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/engine/minimize.hpp"
#include "grader/exercise/terms/term.hpp"
#include "grader/judge/form.hpp"
#include "grader/judge/kind.hpp"

namespace deltahat {
namespace {

constexpr std::uint64_t side_states = 20'000;
constexpr std::uint64_t most_list_faults = 4;

}  // namespace

Task::Task(Exercise source, const Limits& chosen_limits)
    : exercise(std::move(source)), limits(chosen_limits) {
  if (exercise.given) given = exercise.given->nfa();
  if (exercise.kind->converts_given) {
    target = minimal_dfa(*given, limits);
  } else if (exercise.language) {
    try {
      target = compile_term(*exercise.language, exercise.alphabet, limits);
    } catch (const LimitReached&) {
      if (!exercise.value_keys().empty() || asks_for_dfa(exercise)) throw;
      large_target = term_nfa(*exercise.language, exercise.alphabet, limits);
    }
  }
}

Limits Task::side_limits() const {
  Limits side = limits;
  side.states = std::min(limits.states, side_states);
  return side;
}

const std::vector<Misreading>& Task::misreadings() const {
  std::call_once(misreadings_made_,
                 [this] { misreadings_ = list_misreadings(exercise, *target, limits); });
  return misreadings_;
}

const std::vector<Phrase>& Task::phrases() const {
  std::call_once(phrases_made_, [this] { phrases_ = list_phrases(exercise.alphabet, *target); });
  return phrases_;
}

Finding& Outcome::add(Feedback level, Finding finding, std::string pointer) {
  finding.pointer = std::move(pointer);
  return remarks.emplace_back(Remark{std::move(finding), level}).finding;
}

void ListFaults::add(Feedback level, Finding finding, std::string pointer) {
  if (++count_ <= most_list_faults) outcome_.add(level, std::move(finding), std::move(pointer));
}

void ListFaults::finish() {
  if (count_ <= most_list_faults) return;
  outcome_.add(Feedback::counterexample,
               Note(Code::more_mistakes, "Besides these, your answer has {}.",
                    counted(count_ - most_list_faults, "more mistake")));
}

}  // namespace deltahat
