#include "grader/classroom/grading/overrides.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/exercise/fields.hpp"

namespace deltahat::classroom {
namespace {

const std::vector<std::string> override_columns{"student", "exercise", "score",
                                                "file",    "comment",  "late"};

// Finds people, by their position, under what an instructor may call them.
class Directory {
 public:
  void add(const Person& person, const std::set<std::string>& logins = {}) {
    by_id_.emplace(person.id, people_.size());
    by_name_[person_key(person.name)].insert(people_.size());
    by_login_[ascii_lower(person.email)].insert(people_.size());
    for (const std::string& login : logins) by_login_[login].insert(people_.size());
    people_.push_back(person);
  }

  const std::vector<Person>& people() const { return people_; }

  std::optional<std::size_t> with_id(const std::string& id) const { return value_at(by_id_, id); }

  std::optional<std::size_t> called(const Cell& cell) const {
    std::set<std::size_t> found;
    const auto look_up = [&](const Index& index, const std::string& key) {
      const auto entry = index.find(key);
      if (!key.empty() && entry != index.end())
        found.insert(entry->second.begin(), entry->second.end());
    };
    look_up(by_name_, person_key(cell.text));
    look_up(by_login_, ascii_lower(cell.text));
    if (found.size() <= 1) return found.empty() ? std::nullopt : std::optional(*found.begin());
    const auto ids = mapped(found, [&](std::size_t position) { return people_[position].id; });
    throw InputError(Code::ambiguous_student, cell.place,
                     "{} students are called `{}`. Write the id: {}.", ids.size(), cell.text,
                     english_list(ids, "or"));
  }

 private:
  using Index = std::map<std::string, std::set<std::size_t>>;

  std::vector<Person> people_;
  std::map<std::string, std::size_t> by_id_;
  Index by_name_, by_login_;
};

class OverridesReader {
 public:
  OverridesReader(const Spreadsheet& sheet, const ExerciseNames& names, const ClassList* roster,
                  HandIns& hand_ins)
      : sheet_(sheet), names_(names), roster_(roster), hand_ins_(hand_ins) {
    for (const Upload& stray : hand_ins.strays) strays_.insert(stray.item);
    for (const HandIn& student : hand_ins.students) in_download_.add(student.person);
    if (roster == nullptr) return;
    for (const ClassList::Row& row : roster->rows) in_roster_.add(row.person, row.logins);
    student_of_row_ = rows_of_students(*roster, in_download_.people()).student_of_row;
  }

  std::vector<Override> read(std::vector<Finding>& findings) {
    std::vector<Override> overrides;
    std::map<std::pair<std::string, std::optional<std::size_t>>, std::uint32_t> lines;
    if (sheet_.rows().empty()) return overrides;
    for (row_ = read_header() + 1; row_ < sheet_.rows().size(); ++row_) {
      if (sheet_.text(row_, 0).starts_with('#')) continue;
      const Override& added = overrides.emplace_back(read_row(findings));
      const Place place = cell("student").place;
      const auto [first, is_new] = lines.try_emplace({added.student, added.exercise}, place.line);
      if (!is_new) {
        throw InputError(Code::duplicate_override, place,
                         "Line {} has the same student and exercise. Join the two rows.",
                         first->second);
      }
    }
    hand_ins_.order_by_name();
    return overrides;
  }

 private:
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

  Override read_row(std::vector<Finding>& findings) {
    check_width();
    Override decision{.comment = cell("comment").text};
    if (const Cell file = cell("file"); !file.text.empty()) decision.file = read_upload(file);
    decision.student = read_student(decision.file);
    if (const Cell late = cell("late"); !late.text.empty()) {
      decision.late = read_flag(Node::scalar(late.text, late.place), "late");
    }
    const Cell exercise = cell("exercise");
    const Cell score = cell("score");
    if (!exercise.text.empty()) {
      decision.exercise = read_exercise_id(exercise);
    } else if (decision.file || !score.text.empty()) {
      throw InputError(Code::missing_exercise, exercise.place,
                       "A row with a score or a file must name its exercise.");
    }
    if (!score.text.empty()) {
      decision.score =
          read_score(score, names_.assignment().exercises[*decision.exercise], findings);
    }
    return decision;
  }

  std::string read_student(const std::optional<Upload>& file) {
    const Cell name = cell("student");
    if (name.text.empty())
      throw InputError(Code::missing_student, name.place, "This row has no student.");
    // An id goes before a name, which two students may share.
    if (in_download_.with_id(name.text)) return name.text;
    if (const auto row = in_roster_.with_id(name.text)) return student_of_row(*row, name);
    if (const auto student = in_download_.called(name)) return in_download_.people()[*student].id;
    if (const auto row = in_roster_.called(name)) return student_of_row(*row, name);
    if (file && strays_.contains(file->item)) return add_student({name.text, name.text});
    std::vector<std::string> names;
    for (const Person& each : in_download_.people())
      names.insert(names.end(), {each.name, each.id});
    throw InputError(Code::unknown_student, name.place, "No student has the name or id `{}`.{}",
                     name.text, suggestion_for(name.text, names));
  }

  std::string student_of_row(std::size_t row, const Cell& name) {
    if (const auto student = student_of_row_[row]) return in_download_.people()[*student].id;
    const Person& person = roster_->rows[row].person;
    if (in_download_.with_id(person.id)) {
      throw InputError(Code::ambiguous_student, name.place,
                       "The roster gives `{}` the id {}, which somebody else has in the "
                       "download. Rename that student's folder.",
                       name.text, person.id);
    }
    student_of_row_[row] = in_download_.people().size();
    return add_student(person);
  }

  std::string add_student(const Person& person) {
    in_download_.add(person);
    hand_ins_.students.push_back({person});
    return person.id;
  }

  std::size_t read_exercise_id(const Cell& id) const {
    if (const auto exercise = names_.exercise_named(id.text)) return *exercise;
    const auto ids = mapped(names_.assignment().exercises, &Exercise::id);
    throw InputError(Code::unknown_exercise, id.place, "The assignment has no exercise `{}`.{}",
                     id.text, suggestion_for(id.text, ids));
  }

  Upload read_upload(const Cell& path) {
    if (uploads_.empty()) {
      const auto learn = [&](const Upload& upload) {
        uploads_.emplace(composed(upload.item->path), upload);
      };
      std::ranges::for_each(hand_ins_.strays, learn);
      for (const HandIn& student : hand_ins_.students)
        std::ranges::for_each(student.uploads, learn);
    }
    const auto found = uploads_.find(replace_all(path.text, "\\", "/"));
    if (found != uploads_.end()) return found->second;
    throw InputError(Code::unknown_file, path.place,
                     "The download has no file `{}`. Copy its path from the report.", path.text);
  }

  static double read_score(const Cell& score, const Exercise& exercise,
                           std::vector<Finding>& findings) {
    const std::string points = format_score(exercise.points);
    const auto value = parse_sheet_number(score.text);
    if (!value || *value < 0) {
      throw InputError(Code::bad_score, score.place,
                       "`{}` is not a score. Write a number of points from 0 to {}.", score.text,
                       points);
    }
    if (*value > exercise.points) {
      findings.push_back(Warning(Code::extra_credit, score.place,
                                 "{} is more than the {} points of {}. It is given all the same.",
                                 score.text, points, exercise.id));
    }
    return *value;
  }

  const Spreadsheet& sheet_;
  const ExerciseNames& names_;
  const ClassList* roster_;
  HandIns& hand_ins_;
  Directory in_download_, in_roster_;
  std::vector<std::optional<std::size_t>> student_of_row_;
  std::set<const Item*> strays_;
  std::map<std::string, Upload> uploads_;
  std::map<std::string, std::size_t> columns_;
  std::size_t row_ = 0;
};

}  // namespace

std::string empty_overrides() { return "\uFEFF" + csv_line(override_columns); }

std::vector<Override> read_overrides(const Spreadsheet& sheet, const ExerciseNames& names,
                                     const ClassList* roster, HandIns& hand_ins,
                                     std::vector<Finding>& findings) {
  return OverridesReader(sheet, names, roster, hand_ins).read(findings);
}

}  // namespace deltahat::classroom
