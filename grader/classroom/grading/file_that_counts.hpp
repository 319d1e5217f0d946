// Which of a student's files for one exercise counts.
#pragma once

#include <vector>

#include "grader/classroom/grading/exercise_of_file.hpp"

namespace deltahat::classroom {

// The newest real answer: a starter, a draft, a backup or a picture never displaces one. Null where
// two differ in score and nothing says which is newer. The others are added to `unmatched`.
const Candidate* file_that_counts(const std::vector<Candidate>& candidates,
                                  const Assignment& assignment, std::vector<Unmatched>& unmatched);

}  // namespace deltahat::classroom
