// Standard output and standard error.
#pragma once

#include <string_view>
#include <vector>

#include "grader/base/limits.hpp"
#include "grader/views/terminal.hpp"

namespace deltahat::cli {

// Colour only on a terminal, and never under NO_COLOR.
Style style_for(int descriptor);
// Flushed at once. False if it could not be written.
bool print_output(std::string_view text);
// On standard error, each with its source line.
void print_findings(const std::vector<Finding>& findings, const Limits& limits);

}  // namespace deltahat::cli
