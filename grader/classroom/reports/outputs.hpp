// The files that are written from a graded class.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "grader/classroom/gradebook/gradebook.hpp"
#include "grader/classroom/grading/grades.hpp"
#include "grader/views/json.hpp"

namespace deltahat::classroom {

// Everything in results.json but `students`.
Json summary_json(const Grades& grades, const std::optional<Gradebook>& gradebook);
// A result takes one line.
std::string results_json(const Grades& grades, const std::optional<Gradebook>& gradebook,
                         const Workers& workers);
std::string grades_csv(const Grades& grades);

std::string report_page(const Grades& grades, const std::optional<Gradebook>& gradebook,
                        const Limits& limits);

// By the name that --host takes. None tells more than each exercise's feedback level allows.
// `grades` has one student.
using HostResults = std::string (*)(const Grades& grades, const Limits& limits);
const std::map<std::string, HostResults>& hosts();

}  // namespace deltahat::classroom
