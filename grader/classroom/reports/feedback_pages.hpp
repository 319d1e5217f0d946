// A self-contained page for each student, which tells no more than the feedback level allows.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "grader/classroom/grading/grades.hpp"

namespace deltahat::classroom {

// "feedback/jose-nunez-4711.html" for each student: ASCII, and distinct in any letter case.
std::vector<std::string> page_names(const Grades& grades);

// `write` gets each student's position and page, on any thread.
void write_feedback_pages(const Grades& grades, const Limits& limits, const Workers& workers,
                          const std::function<void(std::size_t, std::string_view)>& write);

// The CSS class, and the words, for a result: "wrong", "partly right".
std::string_view outcome_class(const Result& result);
std::string_view outcome_words(const Result& result);

}  // namespace deltahat::classroom
