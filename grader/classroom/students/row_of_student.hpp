// Which row of a roster is which student of a download.
#pragma once

#include <optional>
#include <vector>

#include "grader/classroom/lms/lms.hpp"

namespace deltahat::classroom {

// One to one. Students are numbered by their position.
struct RowsOfStudents {
  std::vector<std::optional<std::size_t>> student_of_row;
  std::vector<bool> is_paired;  // for each student
  std::vector<Person> by_name_alone;
};
RowsOfStudents rows_of_students(const ClassList& roster, const std::vector<Person>& people);

}  // namespace deltahat::classroom
