// The files that a call names.
#pragma once

#include <string>
#include <vector>

#include "grader/base/limits.hpp"
#include "grader/exercise/answer.hpp"
#include "grader/views/terminal.hpp"

namespace deltahat::cli {

// As `read_file`, but a pipe's bytes are kept, so that it can be read again.
std::string read_input(const std::string& file, const Limits& limits);
// For showing lines. The text is empty if the file cannot be read.
Source source_of(const std::string& file, const Limits& limits);
bool is_file(const std::string& file);

// A file that answers a known exercise is read as `check` reads it, with that exercise's alphabet
// and syntax. These add the file's warnings to `findings`, and throw InputError and LimitReached.
Answer load_answer(const std::string& file, const Limits& limits, std::vector<Finding>& findings);
Machine load_machine(const std::string& file, const Limits& limits, std::vector<Finding>& findings);

}  // namespace deltahat::cli
