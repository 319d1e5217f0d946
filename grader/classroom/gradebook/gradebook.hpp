// A roster with the grades filled in. A cell is written only when we know whose it is, and have
// judged all that they handed in.
#pragma once

#include <string>
#include <vector>

#include "grader/classroom/gradebook/roster.hpp"
#include "grader/classroom/grading/grades.hpp"

namespace deltahat::classroom {

struct Gradebook {
  struct Held {
    Person person;
    std::string reason;
  };
  struct Cell {
    Person person;
    std::string before, after;
  };

  std::string bytes;
  std::string column;
  std::size_t filled = 0;
  double scale = 1;  // from the assignment's points to the column's maximum

  // The cells of these students are left as they were, unless the LMS has a mark for `excused`.
  std::vector<Person> only_in_roster, only_in_download, undecided, excused, locked;
  std::vector<Held> held;
  std::vector<Cell> kept;  // it holds something other than a number

  std::vector<Cell> changed;  // it held another grade
  // These have no id in common with their row, which is the only one of their name.
  std::vector<Person> matched_by_name;

  std::vector<Finding> findings;  // what an instructor should know before uploading
};

// `follows_upload` is whether grades that have changed since may be in the LMS already.
Gradebook fill_gradebook(const Roster& roster, const Grades& grades, bool scale,
                         bool follows_upload = false);

}  // namespace deltahat::classroom
