#include "grader/classroom/grading/named_students.hpp"

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {

void Directory::add(const Person& person, const std::set<std::string>& logins) {
  by_id_.emplace(person.id, people_.size());
  by_name_[person_key(person.name)].insert(people_.size());
  by_login_[ascii_lower(person.email)].insert(people_.size());
  for (const std::string& login : logins) by_login_[login].insert(people_.size());
  people_.push_back(person);
}

std::optional<std::size_t> Directory::with_id(const std::string& id) const {
  return value_at(by_id_, id);
}

std::optional<std::size_t> Directory::called(const Cell& cell) const {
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

StudentFinder::StudentFinder(HandIns& hand_ins, const ClassList* roster)
    : hand_ins_(hand_ins), roster_(roster) {
  for (const HandIn& student : hand_ins.students) {
    const std::string& id = student.person.id;
    in_download_.add(student.person);
    if (student.row) id_of_row_[*student.row] = id;
    for (const std::string& other : student.other_ids) ids_by_other_id_[other].insert(id);
    if (!student.group.empty()) ids_by_other_id_[student.group].insert(id);
  }
  if (roster == nullptr) return;
  for (const ClassList::Row& row : roster->rows) in_roster_.add(row.person, row.logins);
}

NamedStudents StudentFinder::find(const Cell& name, bool may_be_new) {
  if (name.text.empty())
    throw InputError(Code::missing_student, name.place, "This row has no student.");
  if (const auto named = by_other_id(name)) return *named;
  // An id goes before a name, which two students may share.
  if (in_download_.with_id(name.text)) return {{name.text}};
  if (const auto row = in_roster_.with_id(name.text)) return {{student_of_row(*row, name)}};
  if (const auto student = in_download_.called(name)) return {{in_download_.people()[*student].id}};
  if (const auto row = in_roster_.called(name)) return {{student_of_row(*row, name)}};
  if (is_among(ascii_lower(name.text), {"*", "all", "everyone", "everybody"})) {
    return {mapped(in_download_.people(), &Person::id), NamedStudents::Scope::everybody};
  }
  if (may_be_new) return {{add_student({{name.text, name.text}})}};
  std::vector<std::string> names;
  for (const Person& each : in_download_.people()) names.insert(names.end(), {each.name, each.id});
  throw InputError(Code::unknown_student, name.place, "No student has the name or id `{}`.{}",
                   name.text, suggestion_for(name.text, names));
}

// A group's number may well be some participant's too.
std::optional<NamedStudents> StudentFinder::by_other_id(const Cell& name) const {
  const auto ids = value_at(ids_by_other_id_, name.text);
  if (!ids) return std::nullopt;
  if (*ids != std::set{name.text} &&
      (in_download_.with_id(name.text) || in_roster_.with_id(name.text))) {
    throw InputError(Code::ambiguous_student, name.place,
                     "`{}` stands both for a student and for a group or a folder. Write the name.",
                     name.text);
  }
  using Scope = NamedStudents::Scope;
  return NamedStudents{{ids->begin(), ids->end()}, ids->size() > 1 ? Scope::group : Scope::one};
}

std::string StudentFinder::student_of_row(std::size_t row, const Cell& name) {
  if (const auto id = value_at(id_of_row_, row)) return *id;
  const Person& person = roster_->rows[row].person;
  if (in_download_.with_id(person.id)) {
    throw InputError(Code::ambiguous_student, name.place,
                     "The roster gives `{}` the id {}, which somebody else has in the download. "
                     "Rename that folder, or correct the name or the group in the roster.",
                     name.text, person.id);
  }
  return id_of_row_[row] =
             add_student({.person = person, .row = row, .late = roster_->rows[row].late});
}

std::string StudentFinder::add_student(HandIn student) {
  in_download_.add(student.person);
  return hand_ins_.students.emplace_back(std::move(student)).person.id;
}

}  // namespace deltahat::classroom
