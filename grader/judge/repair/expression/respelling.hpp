// Rewriting an expression that was written with the other syntax in mind. Each expression parses.
#pragma once

#include <string>

#include "grader/judge/task.hpp"

namespace deltahat {

// As it is written in `syntax`.
std::string translated(const Task& task, const Expression& expression, RegexSyntax syntax);
// A POSIX expression with `|` for each `+` that has an operand on both sides.
std::string with_plus_as_union(const Task& task, const Expression& expression);
// Whether it has a group like (a + b).
bool has_plain_choice(const Task& task, const Expression& expression);

}  // namespace deltahat
