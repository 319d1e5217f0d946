// The files that a call names.
#pragma once

#include <string>

#include "grader/base/limits.hpp"
#include "grader/views/terminal.hpp"

namespace deltahat::cli {

// As `read_file`, but a pipe's bytes are kept, so that it can be read again.
std::string read_input(const std::string& file, const Limits& limits);
// For showing lines. The text is empty if the file cannot be read.
Source source_of(const std::string& file, const Limits& limits);
bool is_file(const std::string& file);

}  // namespace deltahat::cli
