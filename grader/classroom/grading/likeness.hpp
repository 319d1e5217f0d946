// What two answers can share beyond their language, and would not share by chance.
#pragma once

#include "grader/classroom/grading/candidate.hpp"

namespace deltahat::classroom {

// Sets `coordinates`, `unusual_names` and `is_long`. What the exercise gives or forces is left out.
void note_likeness(const Answer& answer, const Exercise& exercise, Judgement& judgement);

}  // namespace deltahat::classroom
