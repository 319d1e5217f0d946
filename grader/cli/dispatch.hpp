// Finds the command that a call names, runs it and prints its outcome.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grader/base/finding.hpp"
#include "grader/base/limits.hpp"
#include "grader/cli/command.hpp"

namespace deltahat::cli {

// Returns the exit code.
int dispatch(const std::vector<std::string>& arguments);
// On standard error, each with its source line.
void print_findings(const std::vector<Finding>& findings, const Limits& limits);

// Fills in the parameters and `limits`, or returns the help text if that was asked for.
// Throws InputError.
std::optional<std::string> parse_arguments(const Usage& usage,
                                           const std::vector<std::string>& arguments,
                                           Limits& limits);

}  // namespace deltahat::cli
