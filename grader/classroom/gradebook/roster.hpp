// An LMS's gradebook export, which goes back with one column filled in.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grader/classroom/input/spreadsheet.hpp"
#include "grader/classroom/students/hand_ins.hpp"

namespace deltahat::classroom {

// Canvas's gradebook export, Moodle's offline worksheet in any language, or Blackboard's Grade
// Center download.
struct Roster {
  struct Row {
    std::size_t index = 0;  // in the sheet
    Person person;
    std::vector<std::string> logins;  // other ids, which a folder or another LMS may use
  };

  Sheet sheet;
  Layout lms = Layout::canvas;
  std::size_t header = 0;
  std::size_t column = 0;  // of the grades; past the last one if it must be added
  std::string heading;
  std::vector<Finding> doubts;  // about the column and its maximum
  std::optional<double> maximum;
  bool decimal_comma = false;
  std::vector<Row> rows;
};

// `wanted` is a part of the grade column's heading, or empty to go by the assignment's title.
// Throws InputError.
Roster read_roster(std::string bytes, const std::string& wanted, const std::string& title);

}  // namespace deltahat::classroom
