// A self-contained page for each student, which tells no more than the feedback level allows.
#pragma once

#include <functional>
#include <string_view>

#include "grader/classroom/grading/grades.hpp"
#include "grader/classroom/reports/figures.hpp"

namespace deltahat::classroom {

// "feedback/jose-nunez-4711.html" for each student: ASCII, and distinct in any letter case.
void name_pages(Grades& grades);

// `write` gets each page's name and text, on any thread.
void write_feedback_pages(const Grades& grades, Drawer& drawer, const Limits& limits,
                          const Workers& workers,
                          const std::function<void(const std::string&, std::string_view)>& write);

// The CSS class, and the words, for a result: "wrong", "partly right".
std::string_view outcome_class(const Result& result);
std::string_view outcome_words(const Result& result);

}  // namespace deltahat::classroom
