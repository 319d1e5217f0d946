// What the kinds that are judged by their language share: the verdict, then diagnosis and credit.
#pragma once

#include "grader/judge/acceptor.hpp"
#include "grader/judge/comparison.hpp"

namespace deltahat {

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
