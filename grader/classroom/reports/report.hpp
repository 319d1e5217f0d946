// report.html: the class at a glance, for the instructor alone.
#pragma once

#include <optional>
#include <string>

#include "grader/classroom/gradebook/gradebook.hpp"

namespace deltahat::classroom {

std::string report_page(const Grades& grades, const std::optional<Gradebook>& gradebook,
                        const Limits& limits);

}  // namespace deltahat::classroom
