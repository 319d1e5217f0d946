// Finds the command that a call names, runs it and prints its outcome.
#pragma once

#include <string>
#include <vector>

#include "grader/base/finding.hpp"
#include "grader/base/limits.hpp"

namespace deltahat::cli {

// Returns the exit code.
int dispatch(const std::vector<std::string>& arguments);
// On standard error, each with its source line.
void print_findings(const std::vector<Finding>& findings, const Limits& limits);

}  // namespace deltahat::cli
