#include "grader/judge/task.hpp"

#include <algorithm>
#include <utility>

#include "grader/engine/minimize.hpp"
#include "grader/exercise/terms/term_nfa.hpp"

namespace deltahat {
namespace {

constexpr std::uint64_t side_states = 20'000;

}  // namespace

bool converts_given(Kind kind) {
  return kind == Kind::determinize || kind == Kind::remove_epsilon || kind == Kind::minimize;
}

Task::Task(Exercise source, const Limits& chosen_limits)
    : exercise(std::move(source)), limits(chosen_limits) {
  // The spec's reader has warned that these have no effect on the other kinds.
  const Kind kind = exercise.kind;
  if (kind == Kind::regex || kind == Kind::remove_epsilon) exercise.complete = false;
  if (kind > Kind::enfa && kind != Kind::determinize) exercise.max_states.reset();
  if (exercise.given) given = exercise.given->nfa();
  if (converts_given(exercise.kind)) {
    target = minimal_dfa(*given, limits);
  } else if (exercise.language) {
    try {
      target = compile_term(*exercise.language, exercise.alphabet, limits);
    } catch (const LimitReached&) {
      if (kind != Kind::nfa && kind != Kind::enfa && kind != Kind::regex) throw;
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

Finding& Outcome::fault(Feedback level, Code code, std::string message, Place place,
                        std::string pointer) {
  remarks.push_back(
      {{code, Severity::error, std::move(message), place, "", std::move(pointer)}, level});
  return remarks.back().finding;
}

Finding& Outcome::note(Feedback level, Code code, std::string message, Place place,
                       std::string pointer) {
  Finding& finding = fault(level, code, std::move(message), place, std::move(pointer));
  finding.severity = Severity::note;
  return finding;
}

}  // namespace deltahat
