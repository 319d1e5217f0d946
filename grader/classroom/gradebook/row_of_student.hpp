// Which row of a roster is which student of a download.
#pragma once

#include <optional>
#include <vector>

#include "grader/classroom/gradebook/roster.hpp"
#include "grader/classroom/grading/overrides.hpp"

namespace deltahat::classroom {

// One to one. Students are numbered by their position.
struct RowsOfStudents {
  std::vector<std::optional<std::size_t>> student_of_row;
  std::vector<bool> is_paired;  // for each student
  std::vector<Person> by_name_alone;
};
RowsOfStudents rows_of_students(const Roster& roster, const std::vector<Person>& students);

// Everybody in the roster, for the overrides file to name.
std::vector<Enrolled> enrolled_in(const Roster& roster, const HandIns& hand_ins);

}  // namespace deltahat::classroom
