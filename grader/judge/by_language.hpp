// What the kinds that are judged by their language share: the verdict, then diagnosis and credit.
#pragma once

#include <vector>

#include "grader/judge/comparison.hpp"
#include "grader/judge/form.hpp"

namespace deltahat {

struct Design {
  Design(const Machine& written, bool from_expression)
      : machine(written), nfa(written.nfa()), is_expression(from_expression) {}

  const Machine& machine;
  Nfa nfa;
  bool is_expression;  // then the states are not the student's, and are never shown
  std::vector<Deduction> deductions;
};

// For a construction that has a wrong step: the words that it gets wrong as a result, if any.
void show_effect(const Task& task, const Machine& machine, Outcome& outcome);

// Sets the status and the credit, with the design's deductions, and explains a wrong answer.
// Returns whether the language is right.
bool judge_design(const Task& task, const Design& design, Outcome& outcome);

}  // namespace deltahat
