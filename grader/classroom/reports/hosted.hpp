// One student's grades, as the results file of a hosted autograder.
#pragma once

#include <map>
#include <string>

#include "grader/classroom/grading/grades.hpp"

namespace deltahat::classroom {

// By the name that --host takes. None tells more than each exercise's feedback level allows.
// `grades` has one student.
using HostResults = std::string (*)(const Grades& grades, const Limits& limits);
const std::map<std::string, HostResults>& hosts();

}  // namespace deltahat::classroom
