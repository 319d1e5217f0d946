// What the answers of a class have in common.
#pragma once

#include <vector>

#include "grader/classroom/grading/grades.hpp"

namespace deltahat::classroom {

// Positions in Grades::students, ascending.
using Group = std::vector<std::size_t>;

// The wrong answers to an exercise by the language that they accept or, where they have none, by
// what is wrong with them. The largest group comes first.
std::vector<Group> common_mistakes(const Grades& grades, std::size_t exercise);
// Students whose files put every state at the same point. A team's one file is not a group.
std::vector<Group> identical_drawings(const Grades& grades, std::size_t exercise);

}  // namespace deltahat::classroom
