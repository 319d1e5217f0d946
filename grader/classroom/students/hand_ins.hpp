// Who handed in which files, and which row of a roster is theirs.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "grader/classroom/input/download.hpp"
#include "grader/classroom/lms/lms.hpp"
#include "grader/classroom/names/exercise_names.hpp"

namespace deltahat::classroom {

struct Upload {
  const Item* item = nullptr;
  std::vector<std::string> own_path;  // the student's folders, and then their name for the file
  const Lms* lms = nullptr;           // that labelled it, if any
  bool late = false;
  std::int64_t sequence = 0;  // as in Label
};

struct HandIn {
  Person person;
  std::vector<Upload> uploads;
};

// It points into the Download, which must outlive it.
struct HandIns {
  Layout layout{"folders", "one folder for each student"};
  std::vector<HandIn> students;  // ordered by name; the members of a group share their uploads
  std::vector<Upload> strays;    // files of no known student
  std::vector<Ignored> ignored;
  std::vector<Finding> findings;

  void order_by_name();
};

// Looks through wrapping folders and archives for the level at which the students are.
HandIns find_hand_ins(const Download& download, const ExerciseNames& names);
// The whole download as one student's work, as a hosted grader receives it.
HandIns as_one_hand_in(const Download& download);

// Whether the files that lie directly in `folder` bear the names of different people.
bool has_several_authors(const Item& folder, const ExerciseNames& names);

// Gives the strays to the students whom they name, if those outnumber the students found so far.
void name_students_after_files(HandIns& found, const ExerciseNames& names);

// One to one. Students are numbered by their position.
struct RowsOfStudents {
  std::vector<std::optional<std::size_t>> student_of_row;
  std::vector<bool> is_paired;  // for each student
  std::vector<Person> by_name_alone;
};
RowsOfStudents rows_of_students(const ClassList& roster, const std::vector<Person>& people);

}  // namespace deltahat::classroom
