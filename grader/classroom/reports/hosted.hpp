// One student's grades, as the results file of a hosted autograder.
#pragma once

#include <string>

#include "grader/classroom/grading/grades.hpp"

namespace deltahat::classroom {

// Both tell no more than each exercise's feedback level allows. `grades` has one student.
std::string gradescope_results(const Grades& grades, const Limits& limits);
std::string prairielearn_results(const Grades& grades, const Limits& limits);

}  // namespace deltahat::classroom
