// What the kinds that are judged by their language share: the verdict, then diagnosis and credit.
#pragma once

#include <vector>

#include "grader/judge/comparison.hpp"
#include "grader/judge/form.hpp"

namespace deltahat {

// An answer that has a language: an automaton, or the one that is built for an expression.
struct Acceptor {
  Acceptor(const Machine& written, bool from_expression)
      : machine(written), nfa(written.nfa()), is_expression(from_expression) {}

  const Machine& machine;
  Nfa nfa;
  bool is_expression;  // then the states are not the student's, and are never shown
  std::vector<Deduction> deductions;
  bool must_be_minimal = false;  // so a repair of its language may leave work to do
};

// For a construction that has a wrong step: the words that it gets wrong as a result, if any.
void show_effect(const Task& task, const Machine& machine, Outcome& outcome);

// Sets the status and the credit, with the answer's deductions, and explains a wrong answer.
// Returns whether the language is right.
bool judge_language(const Task& task, const Acceptor& answer, Outcome& outcome);

// The whole judgement of an answer that needs only the right language and form. Each also takes an
// answer to the other's exercise: its language is judged, and its kind is wrong.
Outcome judge_automaton(const Task& task, const Machine& machine);
Outcome judge_expression(const Task& task, const Expression& expression);

}  // namespace deltahat
