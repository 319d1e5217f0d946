// The files that are written from a graded class.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "grader/classroom/gradebook/gradebook.hpp"
#include "grader/classroom/grading/grades.hpp"
#include "grader/classroom/reports/figures.hpp"
#include "grader/classroom/reports/identical.hpp"
#include "grader/classroom/reports/regrade.hpp"
#include "grader/views/json.hpp"

namespace deltahat::classroom {

// All that the outputs tell.
struct Outcomes {
  Grades grades;
  std::optional<Gradebook> gradebook;
  std::vector<Identical> identical;
  std::optional<Regrade> regrade;
};

// What the instructor is told of the class, its gradebook and what has changed.
std::vector<Finding> all_findings(const Outcomes& outcomes);

// Everything in results.json but `students` and `findings`.
Json summary_json(const Outcomes& outcomes);
// A result takes one line.
std::string results_json(const Outcomes& outcomes, const Workers& workers);
std::string grades_csv(const Grades& grades);

std::string report_page(const Outcomes& outcomes, Drawer& drawer, const Limits& limits);

// By the name that --host takes. None tells more than each exercise's feedback level allows.
// `grades` has one student.
using HostResults = std::string (*)(const Grades& grades, const Limits& limits);
const std::map<std::string, HostResults>& hosts();

}  // namespace deltahat::classroom
