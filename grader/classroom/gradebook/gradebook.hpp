// A roster with the grades filled in.
#pragma once

#include <string>
#include <vector>

#include "grader/classroom/gradebook/roster.hpp"
#include "grader/classroom/grading/grades.hpp"

namespace deltahat::classroom {

struct Gradebook {
  std::string bytes;
  std::string column;
  std::vector<Finding> doubts;  // as in Roster
  std::size_t filled = 0;
  double scale = 1;  // from the assignment's points to the column's maximum

  // The cells of these students are left as they were.
  std::vector<Person> only_in_roster;
  std::vector<Person> only_in_download;
  std::vector<Person> undecided;
  std::vector<Person> excused;
  // These have no id in common with their row, which is the only one of their name.
  std::vector<Person> matched_by_name;

  // What an instructor should know before uploading.
  std::vector<Finding> findings(std::size_t most_names) const;
};

// Also gives students the roster's names, where their LMS squashed them.
Gradebook fill_gradebook(const Roster& roster, Grades& grades, bool scale);

}  // namespace deltahat::classroom
