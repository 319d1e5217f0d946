// The kinds dfa, nfa and enfa, which differ only in the form that they allow.
#include "grader/judge/by_language.hpp"
#include "grader/judge/diagnosis/surplus.hpp"
#include "grader/judge/kinds.hpp"
#include "grader/judge/long_moves.hpp"

namespace deltahat {
namespace {

constexpr int kept_for_automaton_as_regex = 30;

}  // namespace

Outcome judge_automaton(const Task& task, const Machine& machine) {
  const Exercise& exercise = task.exercise;
  Outcome outcome;
  Design design(machine, false);
  if (exercise.kind == Kind::regex) {
    outcome.fault(Feedback::verdict, Code::wrong_kind,
                  "This is an automaton, but the exercise asks for a regular expression. Write it "
                  "after `regex:`.",
                  machine.start_place);
    design.deductions = {{kept_for_automaton_as_regex, "it is not a regular expression"}};
  } else {
    design.deductions = check_form(exercise, machine, design.nfa, outcome);
  }
  const bool right_language = judge_design(task, design, outcome);
  const bool too_large = exercise.max_states && machine.size() > *exercise.max_states;
  if (right_language && too_large && design.nfa.is_deterministic() && !first_long_move(machine)) {
    show_surplus(machine, {.mergeable = surplus_of(design.nfa).mergeable}, outcome);
  }
  note_loose_ends(exercise, machine, design.nfa, outcome);
  return outcome;
}

}  // namespace deltahat
