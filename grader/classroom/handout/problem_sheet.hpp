// The exercises of a handout, to print.
#pragma once

#include <string>

#include "grader/exercise/assignment.hpp"

namespace deltahat::classroom {

std::string problem_sheet_html(const Assignment& assignment);
// By LuaLaTeX. An InputError says why there is none.
std::string problem_sheet_pdf(const Assignment& assignment);

}  // namespace deltahat::classroom
