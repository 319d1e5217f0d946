// A learning management system is one record, in a file of its own and in the list in lms.cpp.
// Only `title` is required; a null function is a step that it does not need.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "grader/base/list.hpp"
#include "grader/classroom/input/download.hpp"
#include "grader/classroom/input/spreadsheet.hpp"
#include "grader/classroom/names/person.hpp"

namespace deltahat::classroom {

// How a download is arranged.
struct Layout {
  std::string_view name;         // as results.json spells it
  std::string_view description;  // after "graded 30 students from"
};

// What an LMS says of one file or folder of its download.
struct Label {
  std::vector<Person> people;  // several for a group
  std::int64_t sequence = 0;   // higher for a later upload; 0 if unknown
  std::string own_name;        // what the student called the file; empty for a folder
  bool late = false;
  std::string ignored;    // why it is not graded, if the LMS wrote the file itself
  std::string full_name;  // where such a file knows the person better than the other names do
  std::vector<std::string> typed;  // the student's texts, as HTML, if such a file quotes any
  std::string group;               // its name, where `people` are a group's members
  std::vector<Finding> warnings;
};
using Labels = std::map<const Item*, Label>;

// The students' rows in a gradebook export.
struct ClassList {
  struct Row {
    std::size_t index = 0;  // in the sheet
    Person person;
    std::set<std::string> logins;  // in lower case: ids that a folder or another LMS may use
    std::string blind_name;        // what blind marking calls them: "Participant 14"
    std::string group;
    bool late = false;
    bool locked = false;  // the LMS will not take a grade
    std::string doubt;    // a sentence on why their files may not be the ones to grade
  };

  Spreadsheet sheet;
  const Lms* lms = nullptr;
  std::size_t header = 0;
  std::vector<Row> rows;

  std::optional<std::size_t> status_column() const {
    return sheet.column_headed(header, {"status", "statut", "estado"});
  }
};

// What the heading of an assignment's column says.
struct ColumnHeading {
  std::optional<std::string_view> title, maximum;
};

struct GradebookForm {
  std::string_view name;        // what the LMS calls the export; empty if it has none
  std::string_view id_heading;  // by which the export is recognised
  // The column of the ids, if `row` is this export's header. It goes before any `id_heading`.
  std::optional<std::size_t> (*id_column)(const Spreadsheet& sheet, std::size_t row) = nullptr;
  // Empty for a row that is no student's.
  std::string (*id_in_cell)(std::string_view cell) = nullptr;
  // For an export with a column for each assignment.
  ColumnHeading (*read_heading)(std::string_view heading) = nullptr;
  // For the worksheet of one assignment.
  std::optional<std::size_t> (*grade_column)(const ClassList& list) = nullptr;
  std::size_t (*maximum_column)(const ClassList& list, std::size_t grade_column) = nullptr;
  // Sets what the export says of each submission: `late`, `locked` and `doubt`. It returns whether
  // it understood all of that.
  bool (*read_statuses)(ClassList& list) = nullptr;
  std::string_view excused;        // the cell that excuses a student, if there is one
  std::string_view before_upload;  // what an upload may undo or skip
  bool has_download_ids = true;    // else its ids are not those in the download's names
  bool takes_new_column = true;
  // These settle whether "1,000" is a thousand.
  bool groups_digits = true;
  bool pads_decimals = true;
};

struct Lms {
  std::string_view title;
  Layout layout;
  // Of one file or folder by itself, with at least one person.
  std::optional<Label> (*label)(const Item& item) = nullptr;
  // Corrects and completes the labels of a folder's children from one another, and from its files.
  void (*amend)(const Item& folder, Labels& labels) = nullptr;
  // Whose folder it is, if a name that was edited by hand still has an id.
  std::optional<Person> (*owner_of_renamed)(std::string_view name) = nullptr;
  std::string_view index_file;  // which says who handed in each folder, and may be large
  std::vector<std::string_view> own_files;  // how the names end of what it puts beside the students
  std::vector<std::string_view> own_files_inside;  // what it puts into a student's folder
  std::vector<std::string_view> late_prefixes;     // of a file's name there
  bool unmistakable = false;    // nobody would choose such a name, so one marks a download
  bool private_ids = false;     // its ids are nobody's login, and mean nothing in another's roster
  bool squashes_names = false;  // to "doejane"
  bool numbers_copies = false;  // a second upload of q1.jff becomes q1-1.jff
  GradebookForm gradebook;
};

const List<Lms>& all_lms();
// The label of the LMS that most likely named `item`, which is its first person's `lms`.
std::optional<Label> read_label(const Item& item);
// In any LMS's form, since an export that was edited may be taken for another's.
ColumnHeading read_heading(std::string_view heading);

}  // namespace deltahat::classroom
