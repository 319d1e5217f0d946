// An expression that was written in the syntax that does not apply: `+` as union, or as repetition.
#pragma once

#include "grader/judge/acceptor.hpp"

namespace deltahat {

// For one that only the other syntax can read. If it is right there, explains and credits that.
bool excuse_by_other_syntax(const Task& task, const Expression& expression, Outcome& outcome);

// For one that `outcome` has judged wrong. If the other reading is much nearer, that becomes the
// diagnosis, and may raise the credit.
void weigh_other_syntax(const Task& task, const Acceptor& answer, Outcome& outcome);

}  // namespace deltahat
