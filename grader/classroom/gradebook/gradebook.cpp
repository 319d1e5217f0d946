#include "grader/classroom/gradebook/gradebook.hpp"

#include <fmt/core.h>

#include <map>

#include "grader/base/text.hpp"

namespace deltahat::classroom {
namespace {

// What goes into the student's cell, if anything. Otherwise they join the list that says why not.
std::optional<std::string> cell_for(const Student& student, const Roster& roster,
                                    const Roster::Row& row, Gradebook& book) {
  const std::string& before = roster.sheet.text(row.index, roster.column);
  const std::string_view excused = roster.lms->gradebook.excused;
  const bool has_number = parse_sheet_number(before).has_value();
  if (ascii_lower(before) == "ex") {
    book.excused.push_back(row.person);
  } else if (!has_number && !awaits_grade(before)) {
    book.kept.push_back({row.person, before});
  } else if (row.locked) {
    book.locked.push_back(row.person);
  } else if (student.excused) {
    book.excused.push_back(row.person);
    if (!excused.empty()) return std::string(excused);
  } else if (student.is_provisional()) {
    if (!student.undecided().empty()) book.undecided.push_back(row.person);
    if (!student.held.empty()) book.held.push_back({row.person, student.held});
  } else {
    ++book.filled;
    const std::string grade = format_score(round_score(student.total * book.scale));
    return roster.decimal_comma ? replace_all(grade, ".", ",") : grade;
  }
  return std::nullopt;
}

void list_people(Gradebook& book) {
  const auto add = [&](Finding finding, std::vector<std::string> lines) {
    finding.detail = std::move(lines);
    if (!finding.detail.empty()) book.findings.push_back(std::move(finding));
  };
  const auto shown = [](const std::vector<Person>& people) {
    return mapped(people, &Person::shown);
  };
  const auto change = [](const Gradebook::Cell& cell) {
    return cell.person.shown() + ": " + cell.before +
           (cell.after.empty() ? "" : " → " + cell.after);
  };
  add(Warning(Code::gradebook_changed, "The upload would change these existing grades:"),
      mapped(book.changed, change));
  add(Warning(Code::gradebook_kept,
              "Not filled in, because the cell holds something other than a number:"),
      mapped(book.kept, change));
  add(Warning(Code::gradebook_locked,
              "Not filled in, because the grade is locked, and the upload would skip it:"),
      shown(book.locked));
  add(Warning(Code::only_in_download, "Graded, but not in the roster, so not in gradebook.csv:"),
      shown(book.only_in_download));
  add(Warning(Code::gradebook_undecided, "Not filled in, because an answer is undecided:"),
      shown(book.undecided));
  add(Warning(Code::only_in_roster,
              "In the roster but without a file in the download, so not filled in:"),
      shown(book.only_in_roster));
  add(Note(Code::gradebook_excused,
           "Excused, and so given no grade. Except on Canvas, mark that in the LMS yourself:"),
      shown(book.excused));
  add(Note(Code::matched_by_name, "Found in the roster by name alone:"),
      shown(book.matched_by_name));
}

void add_caveats(Gradebook& book, const Roster& roster, bool follows_upload) {
  if (!roster.knows_statuses) {
    book.findings.push_back(
        Warning(Code::gradebook_status,
                "The roster's statuses are in a language that is not understood, "
                "so lateness, drafts and locked rows go unseen. Download it in English."));
  }
  if (book.scale != 1) {
    book.findings.push_back(Note(Code::gradebook_scaled,
                                 "`{}` has another maximum than the assignment, so its grades are "
                                 "the totals × {:.4g}. --no-scale writes the totals themselves.",
                                 book.column, book.scale));
  }
  // A roster that lacked the column may be a list of the instructor's own.
  if (const std::string caveat(roster.lms->gradebook.before_upload);
      !caveat.empty() && !roster.gains_column()) {
    const bool risky = roster.has_other_assignments || follows_upload;
    book.findings.push_back(
        {Code::before_upload, risky ? Severity::warning : Severity::note, caveat});
  }
}

}  // namespace

Gradebook fill_gradebook(const Roster& roster, const Grades& grades, bool scale,
                         bool follows_upload) {
  Gradebook book{.column = roster.heading, .findings = roster.doubts};
  if (scale && roster.maximum && grades.points() > 0)
    book.scale = *roster.maximum / grades.points();
  std::vector<const Student*> student_of_row(roster.rows.size());
  for (const Student& student : grades.students) {
    const HandIn& hand_in = *student.hand_in;
    if (!hand_in.row) book.only_in_download.push_back(student.person);
    if (hand_in.row && !student.is_absent) student_of_row[*hand_in.row] = &student;
    if (hand_in.by_name_alone) book.matched_by_name.push_back(student.person);
  }

  std::map<std::size_t, std::string> cells;
  if (roster.gains_column()) {
    for (std::size_t row = roster.header; row < roster.sheet.rows().size(); ++row) cells[row] = "";
    cells[roster.header] = roster.heading;
  }
  for (std::size_t i = 0; i < roster.rows.size(); ++i) {
    const Roster::Row& row = roster.rows[i];
    if (student_of_row[i] == nullptr) {
      book.only_in_roster.push_back(row.person);
    } else if (const auto after = cell_for(*student_of_row[i], roster, row, book)) {
      cells[row.index] = *after;
      const std::string& before = roster.sheet.text(row.index, roster.column);
      if (const auto grade = parse_sheet_number(before);
          grade && grade != parse_sheet_number(*after))
        book.changed.push_back({row.person, before, *after});
    }
  }
  book.bytes = roster.sheet.with_column(roster.column, cells);
  list_people(book);
  add_caveats(book, roster, follows_upload);
  return book;
}

}  // namespace deltahat::classroom
