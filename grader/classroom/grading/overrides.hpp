// The instructor's own decisions, which outlast regrading.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grader/classroom/input/spreadsheet.hpp"
#include "grader/classroom/students/hand_ins.hpp"

namespace deltahat::classroom {

struct Override {
  std::string student;                  // an id
  std::optional<std::size_t> exercise;  // nothing for the whole submission
  std::optional<double> score;
  std::optional<Upload> file;
  std::optional<bool> late;
  std::string comment;
};

// A file with only the header.
std::string empty_overrides();

// A row may name somebody who is only in `roster`, if there is one, or give a stray file to a new
// name; they are added to `hand_ins`. Throws InputError at the cell at fault.
std::vector<Override> read_overrides(const Spreadsheet& sheet, const ExerciseNames& names,
                                     const ClassList* roster, HandIns& hand_ins,
                                     std::vector<Finding>& findings);

}  // namespace deltahat::classroom
