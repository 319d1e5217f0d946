// The report's charts, in plain HTML and CSS.
#pragma once

#include <string>
#include <vector>

#include "grader/classroom/grading/grades.hpp"

namespace deltahat::classroom {

// Ten bars for the tenths of `points`, and one for full marks.
std::string histogram_html(const std::vector<double>& scores, double points);
// One bar, divided by how the class did on an exercise.
std::string outcome_bar_html(const Grades& grades, std::size_t exercise);

// 0 for no scores.
double mean_of(const std::vector<double>& scores);
double median_of(std::vector<double> scores);

}  // namespace deltahat::classroom
