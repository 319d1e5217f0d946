// report.html: the class at a glance, for the instructor alone.
#pragma once

#include <string>
#include <vector>

#include "grader/classroom/gradebook/gradebook.hpp"

namespace deltahat::classroom {

// `pages` has each student's feedback page.
std::string report_page(const Grades& grades, const std::optional<Gradebook>& gradebook,
                        const std::vector<std::string>& pages, const Limits& limits);

}  // namespace deltahat::classroom
