// The instructor's own decisions, which outlast regrading.
#pragma once

#include <optional>
#include <set>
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

// Somebody in the roster.
struct Enrolled {
  Person person;
  std::set<std::string> logins;             // in lower case
  std::optional<std::string> handed_in_as;  // their id in the download, if they are in it
};

// A file with only the header.
std::string empty_overrides();

// A row may name somebody who is `enrolled` but not in the download, or give a stray file to a new
// name; they are added to `hand_ins`. Throws InputError at the cell at fault.
std::vector<Override> read_overrides(const Spreadsheet& sheet, const Assignment& assignment,
                                     const ExerciseNames& names,
                                     const std::vector<Enrolled>& enrolled, HandIns& hand_ins,
                                     std::vector<Finding>& findings);

}  // namespace deltahat::classroom
