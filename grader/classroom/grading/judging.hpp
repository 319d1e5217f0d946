// Judging many files. Each exercise is compiled once. Identical files are parsed once, and that
// parse both says which exercise they answer and is judged.
#pragma once

#include <vector>

#include "grader/classroom/grading/exercise_of_file.hpp"

namespace deltahat::classroom {

// Gives each student's files an exercise and a judgement, or a refusal. Throws only if an exercise
// itself is at fault.
void judge_files(std::vector<std::vector<Candidate>>& students, const ExerciseNames& names,
                 const Limits& limits, const Workers& workers);

}  // namespace deltahat::classroom
