// An automaton or expression that a call names by its file.
#pragma once

#include <string>
#include <vector>

#include "grader/exercise/answer.hpp"

namespace deltahat::cli {

// A file that answers a known exercise is read as `check` reads it, with that exercise's alphabet
// and syntax. These add the file's warnings to `findings`, and throw InputError and LimitReached.
Answer load_answer(const std::string& file, const Limits& limits, std::vector<Finding>& findings);
Machine load_machine(const std::string& file, const Limits& limits, std::vector<Finding>& findings);

}  // namespace deltahat::cli
