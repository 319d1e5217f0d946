// Students who have no folder, only their name on each file: `Jane Doe_q1.jff`.
#pragma once

#include "grader/classroom/students/hand_ins.hpp"

namespace deltahat::classroom {

// Whether the files that lie directly in `folder` bear the names of different people.
bool has_several_authors(const Item& folder, const ExerciseNames& names);

// Gives the strays to the students whom they name, if those outnumber the students found so far.
void name_students_after_files(HandIns& found, const ExerciseNames& names);

}  // namespace deltahat::classroom
