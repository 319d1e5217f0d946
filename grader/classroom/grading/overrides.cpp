#include "grader/classroom/grading/overrides.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "grader/base/text.hpp"
#include "grader/classroom/grading/named_students.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/exercise/fields.hpp"

namespace deltahat::classroom {
namespace {

const std::vector<std::string> override_columns{"student", "exercise", "score",
                                                "file",    "comment",  "late"};

class OverridesReader {
 public:
  OverridesReader(const Spreadsheet& sheet, const ExerciseNames& names, const ClassList* roster,
                  HandIns& hand_ins, std::vector<Finding>& findings)
      : sheet_(sheet),
        names_(names),
        hand_ins_(hand_ins),
        students_(hand_ins, roster),
        findings_(findings) {
    for (const Upload& stray : hand_ins.strays) strays_.insert(stray.item);
  }

  std::vector<Override> read() {
    if (sheet_.rows().empty()) return {};
    std::vector<Row> rows;
    for (row_ = read_header() + 1; row_ < sheet_.rows().size(); ++row_) {
      if (!sheet_.text(row_, 0).starts_with('#')) rows.push_back(read_row());
    }
    // Only now is it known who has handed in something, or is given a grade.
    std::set<std::string> present;
    for (const HandIn& student : hand_ins_.students) {
      if (!student.uploads.empty()) present.insert(student.person.id);
    }
    for (const auto& [decision, who, place] : rows) {
      if (who.scope != Scope::everybody && decision.gives_grade())
        present.insert(who.ids.begin(), who.ids.end());
    }
    std::ranges::stable_sort(rows, {}, [](const Row& row) { return row.who.scope; });
    for (Row& row : rows) {
      if (row.who.scope == Scope::everybody) row.who.ids.assign(present.begin(), present.end());
      for (const std::string& id : row.who.ids) add(row, id);
    }
    hand_ins_.order_by_name();
    return std::move(overrides_);
  }

 private:
  using Scope = NamedStudents::Scope;
  using Subject =
      std::pair<std::string, std::optional<std::size_t>>;  // an id or a path, and an exercise
  struct Row {
    Override decision;
    NamedStudents who;
    Place place;
  };

  void add(const Row& row, const std::string& id) {
    Override decision = row.decision;
    decision.student = id;
    auto& earlier = earlier_[{id, decision.exercise}];
    if (earlier != nullptr && earlier->who.scope == row.who.scope) {
      throw InputError(Code::duplicate_override, row.place,
                       "Line {} has the same student and exercise. Join the two rows.",
                       earlier->place.line);
    }
    if (earlier != nullptr && decision.score && decision.score < earlier->decision.score) {
      findings_.push_back(Warning(Code::override_lowers, row.place,
                                  "This row gives less than line {} gives the others.",
                                  earlier->place.line));
    }
    earlier = &row;
    // A total for a whole group would silence a member's own score.
    const auto total = totals_.find(id);
    if (decision.score && total != totals_.end() && total->second.first < row.who.scope)
      overrides_[total->second.second].score.reset();
    if (decision.score && !decision.exercise) totals_[id] = {row.who.scope, overrides_.size()};
    overrides_.push_back(std::move(decision));
  }

  std::size_t read_header() {
    std::size_t row = 0;
    while (!sheet_.column_headed(row, {"student"})) {
      if (++row == sheet_.rows().size()) {
        throw InputError(Code::missing_header, sheet_.rows()[0][0].place,
                         "The first line must name the columns: {}.", join(override_columns, ","));
      }
    }
    for (std::size_t column = 0; column < sheet_.rows()[row].size(); ++column) {
      const Cell& heading = sheet_.rows()[row][column];
      if (heading.text.empty()) continue;
      const std::string name = plain_text(heading.text);
      if (!contains(override_columns, name) || !columns_.emplace(name, column).second) {
        throw InputError(Code::unknown_column, heading.place,
                         "The columns are {}, once each; `{}` is one too many.",
                         english_list(override_columns), heading.text);
      }
    }
    return row;
  }

  Cell cell(const std::string& column) const {
    const CsvRow& row = sheet_.rows()[row_];
    const auto found = columns_.find(column);
    if (found == columns_.end() || found->second >= row.size()) return {"", row[0].place};
    return row[found->second];
  }

  // An unquoted comma, as in a comment or in 7,5, moves text out from under its heading.
  void check_width() const {
    const CsvRow& row = sheet_.rows()[row_];
    for (std::size_t column = 0; column < row.size(); ++column) {
      const auto heads = [&](const auto& entry) { return entry.second == column; };
      if (row[column].text.empty() || any_of(columns_, heads)) continue;
      throw InputError(Code::extra_cell, row[column].place,
                       "This cell is under no heading. Put quotes around a cell that has a comma.");
    }
  }

  Row read_row() {
    check_width();
    const Cell student = cell("student");
    const Cell exercise = cell("exercise");
    const Cell file = cell("file");
    Override decision{.comment = cell("comment").text, .line = student.place.line};
    if (!exercise.text.empty()) decision.exercise = read_exercise_id(exercise);
    if (!file.text.empty()) decision.file = read_upload(file, decision.exercise);
    NamedStudents who =
        students_.find(student, decision.file && strays_.contains(decision.file->item));
    if (const Cell late = cell("late"); !late.text.empty()) {
      decision.late = read_flag(Node::scalar(late.text, late.place), "late");
    }
    if (decision.file && !decision.exercise) {
      throw InputError(Code::missing_exercise, exercise.place,
                       "A row with a file must name its exercise.");
    }
    if (const Cell score = cell("score"); !score.text.empty()) read_score(score, decision);
    return {std::move(decision), std::move(who), student.place};
  }

  std::size_t read_exercise_id(const Cell& id) const {
    if (const auto exercise = names_.exercise_named(id.text)) return *exercise;
    const auto ids = mapped(names_.assignment().exercises, &Exercise::id);
    throw InputError(Code::unknown_exercise, id.place, "The assignment has no exercise `{}`.{}",
                     id.text, suggestion_for(id.text, ids));
  }

  // Of a file with several answers, the one for `exercise`, or else one that names none.
  Upload read_upload(const Cell& path, std::optional<std::size_t> exercise) {
    if (uploads_.empty()) {
      const auto learn = [&](const Upload& upload) {
        uploads_.try_emplace({composed(upload.item->path), upload.exercise}, upload);
      };
      std::ranges::for_each(hand_ins_.strays, learn);
      for (const HandIn& student : hand_ins_.students)
        std::ranges::for_each(student.uploads, learn);
    }
    const std::string wanted = replace_all(path.text, "\\", "/");
    if (const auto upload = value_at(uploads_, Subject{wanted, exercise})) return *upload;
    const auto first = uploads_.lower_bound({wanted, std::nullopt});
    if (first != uploads_.end() && first->first.first == wanted) {
      const auto next = std::next(first);
      if (!first->second.exercise || next == uploads_.end() || next->first.first != wanted)
        return first->second;
      throw InputError(Code::unknown_file, path.place,
                       "`{}` holds several answers, and none is marked as one to this exercise. "
                       "Give a score instead.",
                       path.text);
    }
    throw InputError(Code::unknown_file, path.place,
                     "The download has no file `{}`. Copy its path from the report.", path.text);
  }

  void read_score(const Cell& score, Override& decision) {
    const Assignment& assignment = names_.assignment();
    const Exercise* exercise =
        decision.exercise ? &assignment.exercises[*decision.exercise] : nullptr;
    if (const std::string word = ascii_lower(score.text); exercise == nullptr) {
      if (is_among(word, {"ex", "excuse", "excused"})) decision.ruling = Ruling::excused;
      if (is_among(word, {"accept", "accepted"})) decision.ruling = Ruling::accepted;
      if (decision.ruling != Ruling::none) return;
    }
    const double points = exercise != nullptr ? exercise->points : assignment.points();
    decision.score = ascii_lower(score.text) == "full" ? points : parse_sheet_number(score.text);
    if (!decision.score || *decision.score < 0) {
      throw InputError(
          Code::bad_score, score.place,
          "`{}` is not a score. Write a number of points from 0 to {}, or `full`. A row "
          "without an exercise may also say `excused` or `accept`.",
          score.text, format_score(points));
    }
    if (*decision.score > points) {
      findings_.push_back(Warning(Code::extra_credit, score.place,
                                  "{} is more than the {} points of {}. It is given all the same.",
                                  score.text, format_score(points),
                                  exercise != nullptr ? exercise->id : "the assignment"));
    }
  }

  const Spreadsheet& sheet_;
  const ExerciseNames& names_;
  HandIns& hand_ins_;
  StudentFinder students_;
  std::vector<Finding>& findings_;
  std::vector<Override> overrides_;
  std::map<Subject, const Row*> earlier_;
  std::map<std::string, std::pair<Scope, std::size_t>> totals_;  // by id, where in `overrides_`
  std::set<const Item*> strays_;
  std::map<Subject, Upload> uploads_;
  std::map<std::string, std::size_t> columns_;
  std::size_t row_ = 0;
};

}  // namespace

std::string empty_overrides() { return "\uFEFF" + csv_line(override_columns); }

std::vector<Override> read_overrides(const Spreadsheet& sheet, const ExerciseNames& names,
                                     const ClassList* roster, HandIns& hand_ins,
                                     std::vector<Finding>& findings) {
  return OverridesReader(sheet, names, roster, hand_ins, findings).read();
}

}  // namespace deltahat::classroom
