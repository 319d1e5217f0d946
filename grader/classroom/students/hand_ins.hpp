// Who handed in which files, and which row of a roster is theirs.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <set>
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

  // How `item` was made from the file at its path, if it is not that file itself.
  bool is_typed = false;                // it is the text of a web page
  bool is_partial = false;              // the file may say more than this
  bool is_piece = false;                // it is one of several answers in the file
  bool has_asides = false;              // as in Piece
  std::optional<std::size_t> exercise;  // which the file says that this piece answers
};

struct HandIn {
  Person person;
  std::vector<Upload> uploads;
  std::string group;
  // What a run without a roster, or an earlier release, calls them: an override may do so too.
  std::set<std::string> other_ids;

  // From the roster.
  std::optional<std::size_t> row;
  bool by_name_alone = false;  // it has no id in common with its row
  std::string roster_name;     // where the download's is only "doejane"
  bool late = false;
  std::vector<std::string> doubts;  // sentences on why these may not be all and only their files

  void take_files_of(HandIn& other);
};

// It points into the Download, which must outlive it.
struct HandIns {
  Layout layout{"folders", "one folder for each student"};
  std::vector<HandIn> students;  // ordered by name; the members of a group share their uploads
  std::vector<Upload> strays;    // files of no known student
  std::vector<Ignored> ignored;
  std::vector<Finding> findings;
  std::deque<Item> made;  // of the download's files: typed text, and pieces

  void order_by_name();
};

// Looks through wrapping folders and archives for the level at which the students are.
HandIns find_hand_ins(const Download& download, const ExerciseNames& names);
// The whole download as one student's work, as a hosted grader receives it.
HandIns as_one_hand_in(const Download& download, const ExerciseNames& names);

// The exercises that an upload may answer, going by its mark or its name alone.
std::vector<std::size_t> exercises_named_by(const Upload& upload, const ExerciseNames& names);

// Replaces each web page by its text, and each file of several answers by an upload for each.
void take_files_apart(HandIns& found, const ExerciseNames& names);

// Whether the files that lie directly in `folder` bear the names of different people.
bool has_several_authors(const Item& folder, const ExerciseNames& names);

// Gives the strays to the students whom they name, if those outnumber the students found so far.
void name_students_after_files(HandIns& found, const ExerciseNames& names);

// Gives each student the row that is surely theirs, if there is one, and what it says of them. A
// group is replaced by its members.
void link_to_roster(HandIns& found, const ClassList& roster, const ExerciseNames& names);

}  // namespace deltahat::classroom
