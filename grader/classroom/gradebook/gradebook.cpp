#include "grader/classroom/gradebook/gradebook.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "grader/base/text.hpp"
#include "grader/classroom/students/hand_ins.hpp"

namespace deltahat::classroom {
namespace {

std::string list_people(const std::vector<Person>& people, std::size_t most) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < std::min(people.size(), most); ++i) {
    const Person& person = people[i];
    names.push_back(person.id == person.name ? person.name
                                             : fmt::format("{} ({})", person.name, person.id));
  }
  if (people.size() > most) names.push_back(fmt::format("and {} more", people.size() - most));
  return join(names, "; ");
}

}  // namespace

std::vector<Finding> Gradebook::findings(std::size_t most_names) const {
  std::vector<Finding> all = doubts;
  const auto add = [&](Code code, Severity severity, const std::vector<Person>& people,
                       std::string_view what) {
    if (people.empty()) return;
    all.push_back({code, severity, fmt::format("{}: {}.", what, list_people(people, most_names))});
  };
  add(Code::only_in_download, Severity::warning, only_in_download,
      "Graded, but not in the roster, so not in gradebook.csv");
  add(Code::gradebook_undecided, Severity::warning, undecided,
      "Not filled in, because an answer is undecided");
  add(Code::only_in_roster, Severity::warning, only_in_roster,
      "In the roster but not in the download, so not filled in");
  add(Code::gradebook_excused, Severity::note, excused, "Excused in the roster, and left so");
  add(Code::matched_by_name, Severity::note, matched_by_name, "Found in the roster by name alone");
  if (scale != 1) {
    all.push_back(Note(Code::gradebook_scaled,
                       "`{}` has another maximum than the assignment, so its grades are "
                       "the totals × {:.4g}. --no-scale writes the totals themselves.",
                       column, scale));
  }
  return all;
}

Gradebook fill_gradebook(const Roster& roster, Grades& grades, bool scale) {
  Gradebook book{.column = roster.heading, .doubts = roster.doubts};
  if (scale && roster.maximum && grades.points() > 0)
    book.scale = *roster.maximum / grades.points();
  const RowsOfStudents found = rows_of_students(roster, mapped(grades.students, &Student::person));
  book.matched_by_name = found.by_name_alone;

  std::map<std::size_t, std::string> cells;
  if (roster.column == roster.sheet.rows()[roster.header].size()) {
    for (std::size_t row = roster.header; row < roster.sheet.rows().size(); ++row) cells[row] = "";
    cells[roster.header] = roster.heading;
  }
  for (std::size_t i = 0; i < roster.rows.size(); ++i) {
    const Roster::Row& row = roster.rows[i];
    if (!found.student_of_row[i]) {
      book.only_in_roster.push_back(row.person);
      continue;
    }
    Student& student = grades.students[*found.student_of_row[i]];
    if (student.person.lms != nullptr && student.person.lms->squashes_names &&
        !row.person.name.empty()) {
      student.shown_name = row.person.name;
    }
    if (!student.undecided().empty()) {
      book.undecided.push_back(row.person);
    } else if (roster.sheet.text(row.index, roster.column) == "EX") {
      book.excused.push_back(row.person);
    } else {
      const std::string grade = format_score(round_score(student.total * book.scale));
      cells[row.index] = roster.decimal_comma ? replace_all(grade, ".", ",") : grade;
      ++book.filled;
    }
  }
  for (std::size_t i = 0; i < grades.students.size(); ++i) {
    if (!found.is_paired[i]) book.only_in_download.push_back(grades.students[i].person);
  }
  book.bytes = roster.sheet.with_column(roster.column, cells);
  return book;
}

}  // namespace deltahat::classroom
