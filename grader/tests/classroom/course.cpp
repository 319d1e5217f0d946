#include "grader/tests/classroom/course.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <set>

#include "grader/base/text.hpp"
#include "grader/formats/answer_file.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/tests/support/scratch.hpp"

namespace deltahat::test {
namespace {

using namespace classroom;

void check_accounted_for(const Item& item, const std::set<std::string_view>& accounted) {
  if (!item.is_folder) CHECK_MESSAGE(accounted.contains(item.path), "lost: ", item.path);
  for (const Item& child : item.children) check_accounted_for(child, accounted);
}

}  // namespace

Assignment homework(const std::vector<std::string>& ids) {
  std::vector<Finding> findings;
  const Node spec = read_document(
      "kind: dfa\nalphabet: [0, 1]\nlanguage: {ends_with: 1}\nhints: [Look at the last symbol.]",
      {}, findings);
  Assignment assignment;
  assignment.title = "Homework 1";
  assignment.late_penalty = 0.2;
  for (const std::string& id : ids) assignment.exercises.push_back(read_exercise(id, spec, {}));
  return assignment;
}

Files right_answers(const std::vector<std::string>& names) {
  Files files;
  for (const std::string& name : names) files.push_back({name, right_answer});
  return files;
}

Graded::Graded(const Files& files, Setting setting)
    : Graded(Scratch().write("download.zip", write_zip(files)), std::move(setting)) {}

// Whatever else a test asks, no file may be lost.
Graded::Graded(const std::string& download_path, Setting setting) {
  assignment = std::move(setting.assignment);
  const Workers workers{2};
  download = read_download(download_path, setting.options, workers);
  const ExerciseNames names(assignment);
  hand_ins = find_hand_ins(download, names);
  if (!setting.roster.empty()) {
    roster = read_roster(setting.roster, setting.column, assignment.title);
    link_to_roster(hand_ins, *roster, names);
  }
  const auto overrides = read_overrides(Spreadsheet(setting.overrides), names,
                                        roster ? &*roster : nullptr, hand_ins, hand_ins.findings);
  grades = grade_class(names, hand_ins, overrides, setting.options.limits, workers);
  if (roster) gradebook = fill_gradebook(*roster, grades, true);

  std::set<std::string_view> accounted;
  for (const Ignored& ignored : grades.ignored) accounted.insert(ignored.file);
  for (const UnmatchedRow& row : all_unmatched(grades)) accounted.insert(row.unmatched->file->path);
  for (const Student& student : grades.students) {
    for (const Result& result : student.results) accounted.insert(result.path());
  }
  check_accounted_for(download.root, accounted);
}

std::string Graded::outcomes() const {
  std::vector<std::string> lines;
  for (const Student& student : grades.students) {
    const Person& person = student.person;
    std::string line = person.name + (person.id == person.name ? "" : " (" + person.id + ")") + ":";
    for (const Result& result : student.results) {
      line += fmt::format(" {}", name_of(result.verdict().status));
    }
    lines.push_back(line + (student.late ? " late" : ""));
  }
  return join(lines, "; ");
}

std::string Graded::cells() const {
  const Spreadsheet filled(gradebook.bytes);
  const auto cell = [&](const Roster::Row& row) {
    const auto is_row = [&](const Gradebook::Held& held) {
      return held.person.id == row.person.id;
    };
    const std::string& text = filled.text(row.index, roster->column);
    const std::string shown = any_of(gradebook.held, is_row) ? text + "held" : text;
    return row.person.name + " " + (shown.empty() ? "-" : shown);
  };
  return join(mapped(roster->rows, cell), "; ");
}

std::string Graded::ids() const {
  std::vector<std::string> all;
  for (const Student& student : grades.students) all.push_back(student.person.id);
  return join(all, " ");
}

std::string Graded::unmatched(bool only_flagged) const {
  std::vector<std::string> lines;
  for (const auto& [file, student] : all_unmatched(grades)) {
    if (only_flagged && !file->needs_attention) continue;
    lines.push_back(file->file->path + " " + name_of(file->code));
  }
  return join(lines, "; ");
}

std::string Graded::findings(Severity severity) const {
  std::vector<std::string> lines;
  for (const Finding& finding : grades.findings) {
    if (finding.severity == severity) lines.push_back(finding.file + " " + name_of(finding.code));
  }
  return join(lines, "; ");
}

}  // namespace deltahat::test
