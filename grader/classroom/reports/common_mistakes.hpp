// What the answers of a class have in common.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "grader/classroom/grading/grades.hpp"

namespace deltahat::classroom {

// Positions in Grades::students, ascending.
using Group = std::vector<std::size_t>;

// The largest comes first. A result whose key is empty is in no group.
std::vector<Group> group_results(const Grades& grades, std::size_t exercise,
                                 const std::function<std::string(const Result&)>& key_of);

// The wrong answers to an exercise by the language that they accept or, where they have none, by
// what is wrong with them.
std::vector<Group> common_mistakes(const Grades& grades, std::size_t exercise);

}  // namespace deltahat::classroom
