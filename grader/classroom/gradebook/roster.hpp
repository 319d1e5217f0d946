// An LMS's gradebook export, which goes back with one column filled in.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grader/classroom/lms/lms.hpp"

namespace deltahat::classroom {

struct Roster : ClassList {
  std::size_t column = 0;  // of the grades; past the last one if it must be added
  std::string heading;
  std::vector<Finding> doubts;  // about the column and its maximum
  std::optional<double> maximum;
  bool decimal_comma = false;
  bool knows_statuses = true;  // else a row may be late, or a draft, without our seeing it
  bool has_other_assignments = false;

  bool gains_column() const { return column == sheet.rows()[header].size(); }
};

// `wanted` is a part of the grade column's heading, or empty to go by the assignment's title.
// Throws InputError.
Roster read_roster(std::string bytes, const std::string& wanted, const std::string& title);

// Whether a cell is empty, or has only the LMS's words for that: "Needs Grading".
bool awaits_grade(std::string_view cell);

// Sets `maximum` and `decimal_comma` for the chosen column, and adds to `doubts` if the maximum is
// unreadable or ambiguous. Throws InputError.
void read_maximum(Roster& roster);

}  // namespace deltahat::classroom
