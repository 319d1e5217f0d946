// The kind minimize: a DFA for the given language with no state to spare.
#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/engine/determinize.hpp"
#include "grader/judge/by_language.hpp"
#include "grader/judge/diagnosis/surplus.hpp"
#include "grader/judge/kinds.hpp"
#include "grader/judge/long_moves.hpp"

namespace deltahat {
namespace {

constexpr std::uint64_t most_for_not_minimal = 80;

// How many states there are to get rid of.
State given_surplus(const Task& task) {
  if (task.given->is_deterministic()) return surplus_of(*task.given).count;
  return determinize(*task.given, task.limits).size() - task.target->size();
}

// Credit is for progress: the given DFA has the right language before any work is done.
Deduction for_spare_states(const Task& task, State spare) {
  const State before = given_surplus(task);
  if (spare >= before) return {0, "it has as many spare states as the given automaton"};
  return {static_cast<int>((before - spare) * most_for_not_minimal / before),
          fmt::format("it keeps {} of the {}", spare, counted(before, "spare state"))};
}

}  // namespace

Outcome judge_minimize(const Task& task, const Machine& machine) {
  Outcome outcome;
  Design design(machine, false);
  design.deductions = check_form(task.exercise, machine, design.nfa, outcome);
  Surplus surplus;
  if (design.nfa.is_deterministic() && !first_long_move(machine)) {
    const bool right_language = compare(task, design.nfa).same;
    if (right_language) surplus = surplus_of(design.nfa);
    if (surplus.count > 0) {
      outcome.fault(Feedback::verdict, Code::not_minimal,
                    fmt::format("Your DFA is not minimal yet: it can do with fewer than {} states.",
                                machine.size()));
      design.deductions.push_back(for_spare_states(task, surplus.count));
    } else if (!right_language && machine.size() > task.target->size()) {
      design.deductions.push_back(for_spare_states(task, machine.size() - task.target->size()));
      design.deductions.back().states_allowed = task.target->size();
    }
  }
  judge_design(task, design, outcome);
  show_surplus(machine, surplus, outcome);
  note_loose_ends(task.exercise, machine, design.nfa, outcome);
  return outcome;
}

}  // namespace deltahat
