// A graded class as data: results.json and grades.csv.
#pragma once

#include <optional>
#include <string>

#include "grader/classroom/gradebook/gradebook.hpp"
#include "grader/views/json.hpp"

namespace deltahat::classroom {

// Everything in results.json but `students`.
Json summary_json(const Grades& grades, const std::optional<Gradebook>& gradebook);
// A result takes one line.
std::string results_json(const Grades& grades, const std::optional<Gradebook>& gradebook,
                         const Workers& workers);
std::string grades_csv(const Grades& grades);

}  // namespace deltahat::classroom
