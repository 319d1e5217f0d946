// The repair of an automaton or an expression, and the credit that it earns.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grader/judge/acceptor.hpp"
#include "grader/judge/comparison.hpp"

namespace deltahat {

struct Mending {
  Credit credit;  // less the faults of form that the repair leaves
  Finding where;
  std::optional<std::vector<Edit>> edits;  // of an automaton
  std::string expression;                  // or the mended expression
  // One change to an automaton, or only its accepting states, says more than any diagnosis.
  bool is_its_own_diagnosis = false;
  bool is_slight = false;  // as for an ExpressionRepair
};

std::optional<Mending> mend(const Task& task, const Acceptor& answer, const Comparison& comparison,
                            bool accepts_all);

}  // namespace deltahat
