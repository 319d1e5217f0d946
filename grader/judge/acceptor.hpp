// An answer that has a language: an automaton, or the one that is built for an expression.
#pragma once

#include <vector>

#include "grader/judge/form.hpp"

namespace deltahat {

struct Acceptor {
  explicit Acceptor(const Machine& written, const Expression* source = nullptr)
      : machine(written), nfa(written.nfa()), expression(source) {}

  const Machine& machine;
  Nfa nfa;
  const Expression* expression;  // with one, the states are not the student's, and are never shown
  std::vector<Deduction> deductions;
  bool must_be_minimal = false;  // so a repair of its language may leave work to do
};

// Over the exercise's alphabet, and then any foreign symbols. Throws InputError and LimitReached.
Machine expression_machine(const Task& task, const Expression& expression, const Limits& limits);

// "Your DFA", "Your expression".
const char* subject_of(const Task& task, const Acceptor& answer);

}  // namespace deltahat
