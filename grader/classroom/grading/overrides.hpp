// The instructor's own decisions, which outlast regrading.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "grader/classroom/input/spreadsheet.hpp"
#include "grader/classroom/students/hand_ins.hpp"

namespace deltahat::classroom {

// On a whole submission. `accepted` lets the total of a held student stand.
enum class Ruling : std::uint8_t { none, excused, accepted };

// What a row says of one student. Those for everybody come first, then those for a group.
struct Override {
  std::string student;                  // an id
  std::optional<std::size_t> exercise;  // nothing for the whole submission
  std::optional<double> score;          // of that exercise, or the total
  Ruling ruling = Ruling::none;
  std::optional<Upload> file;
  std::optional<bool> late;
  std::string comment;
  std::uint32_t line = 0;

  bool gives_grade() const { return score || file || ruling != Ruling::none; }
};

// A file with only the header.
std::string empty_overrides();

// A row may name somebody who is only in `roster`, if there is one, or give a stray file to a new
// name; they are added to `hand_ins`. Throws InputError at the cell at fault.
std::vector<Override> read_overrides(const Spreadsheet& sheet, const ExerciseNames& names,
                                     const ClassList* roster, HandIns& hand_ins,
                                     std::vector<Finding>& findings);

}  // namespace deltahat::classroom
