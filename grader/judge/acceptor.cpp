#include "grader/judge/acceptor.hpp"

namespace deltahat {

Machine expression_machine(const Task& task, const Expression& expression, const Limits& limits) {
  return aligned(machine_of(Answer{expression}, limits), task.exercise.alphabet);
}

const char* subject_of(const Task& task, const Acceptor& answer) {
  if (answer.expression != nullptr) return "Your expression";
  const bool wants_dfa = asks_for_dfa(task.exercise);
  if (task.exercise.asks_for<ExpressionShape>() != nullptr ||
      (wants_dfa && !answer.nfa.is_deterministic())) {
    return "Your automaton";
  }
  if (wants_dfa) return "Your DFA";
  return answer.nfa.has_epsilon() ? "Your ε-NFA" : "Your NFA";
}

}  // namespace deltahat
