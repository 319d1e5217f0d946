// An automaton that is judged by its language and its form.
#include "grader/judge/by_language.hpp"
#include "grader/judge/diagnosis/surplus.hpp"
#include "grader/judge/form.hpp"

namespace deltahat {
namespace {

constexpr int kept_for_automaton_as_regex = 30;

}  // namespace

Outcome judge_automaton(const Task& task, const Machine& machine) {
  const Exercise& exercise = task.exercise;
  Outcome outcome;
  Acceptor answer(machine);
  if (exercise.asks_for<ExpressionShape>() != nullptr) {
    outcome.add(
        Feedback::verdict,
        Error(Code::wrong_kind, machine.start_place,
              "This is an automaton, but the exercise asks for a regular expression. Write it "
              "after `regex:`."));
    answer.deductions = {{kept_for_automaton_as_regex, "it is not a regular expression"}};
  } else {
    answer.deductions = check_form(exercise, machine, answer.nfa, outcome);
  }
  const bool right_language = judge_language(task, answer, outcome);
  const bool too_large = exercise.max_states && machine.size() > *exercise.max_states;
  if (right_language && too_large && answer.nfa.is_deterministic() && !first_long_move(machine)) {
    show_surplus(machine, {.mergeable = surplus_of(answer.nfa).mergeable}, outcome);
  }
  note_missing_moves(exercise, machine, answer.nfa, outcome);
  note_unreachable_states(machine, answer.nfa, outcome);
  return outcome;
}

}  // namespace deltahat
