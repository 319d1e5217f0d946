// The fewest changes, up to two, that make an expression right.
//
// Every single change is tried on sample words. One that passes is written out, read again and
// compared by the engine, which either confirms it or gives one more sample. Pairs are tried until
// the budget is spent, beginning with the first changes that leave the fewest samples wrong.
#pragma once

#include <optional>
#include <string>

#include "grader/judge/task.hpp"

namespace deltahat {

struct ExpressionRepair {
  int changes = 0;
  std::string text;        // in the student's syntax
  State symbols_kept = 0;  // those of the student's that the mended expression needs
  // One change that brings in no symbol, and leaves no fewer in use.
  bool is_slight = false;
  // Of the expression as it was written.
  std::size_t repeat_signs = 0, outer_alternatives = 0;
  Finding where;  // says where to look, and never what to do there
};

// `language` is the expression's, and may have foreign symbols. The task has a target.
std::optional<ExpressionRepair> find_repair(const Task& task, const Expression& expression,
                                            const Dfa& language);

}  // namespace deltahat
