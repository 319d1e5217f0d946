// A self-contained page for each student, which tells no more than the feedback level allows.
#pragma once

#include <string>
#include <vector>

#include "grader/classroom/grading/grades.hpp"
#include "grader/platform/output.hpp"

namespace deltahat::classroom {

// "feedback/jose-nunez-4711.html" for each student: ASCII, and distinct in any letter case.
std::vector<std::string> page_names(const Grades& grades);

void write_feedback_pages(const Grades& grades, const std::vector<std::string>& names,
                          const Limits& limits, const Workers& workers, Output& output);

// The CSS class, and the words, for a result: "wrong", "partly right".
std::string_view outcome_class(const Result& result);
std::string_view outcome_words(const Result& result);

}  // namespace deltahat::classroom
