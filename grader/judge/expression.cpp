// An expression that is judged by its language.
#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/judge/by_language.hpp"
#include "grader/judge/diagnosis/other_syntax.hpp"

namespace deltahat {
namespace {

constexpr int kept_for_regex_as_automaton = 30;

void hint_at_operators(const Exercise& exercise, const Machine& machine, RegexSyntax syntax,
                       Outcome& outcome) {
  for (Symbol symbol = exercise.alphabet.size(); symbol < machine.alphabet.size(); ++symbol) {
    std::string hint = operator_hint(machine.alphabet.name(symbol), syntax);
    if (!hint.empty())
      outcome.add(Feedback::verdict, Note(Code::symbol_for_operator, std::move(hint)));
  }
}

// Where the task is to turn an expression into an automaton, the expression is the question.
bool is_copied_from_task(const Exercise& exercise, const Expression& expression) {
  const std::string text = replace_all(expression.text, " ", "");
  return exercise.given || replace_all(exercise.prompt, " ", "").find(text) != std::string::npos;
}

void refuse_as_automaton(const Exercise& exercise, const Expression& expression, Acceptor& answer,
                         Outcome& outcome) {
  outcome.add(Feedback::verdict,
              Error(Code::wrong_kind, expression.place,
                    "This is a regular expression, but the exercise asks for {}, with "
                    "`start:`, `accept:` and `transitions:`.",
                    asks_for_dfa(exercise) ? "a DFA" : "an NFA"));
  answer.deductions = {{is_copied_from_task(exercise, expression) ? 0 : kept_for_regex_as_automaton,
                        "it is not an automaton"}};
}

}  // namespace

Outcome judge_expression(const Task& task, const Expression& expression) {
  const Exercise& exercise = task.exercise;
  const bool wanted = exercise.asks_for<ExpressionShape>() != nullptr;
  Outcome outcome;
  Machine machine;
  try {
    machine = expression_machine(task, expression, task.limits);
  } catch (const InputError& error) {
    outcome.remarks.push_back({error.finding});
    if (!wanted || !excuse_by_other_syntax(task, expression, outcome)) throw;
    return outcome;
  }

  Acceptor answer(machine, &expression);
  if (!wanted) refuse_as_automaton(exercise, expression, answer, outcome);
  const bool right_language = judge_language(task, answer, outcome);
  if (!right_language) weigh_other_syntax(task, answer, outcome);
  warn_of_foreign_symbols(exercise, machine, expression.place, outcome);
  if (!right_language) hint_at_operators(exercise, machine, expression.syntax, outcome);
  return outcome;
}

}  // namespace deltahat
