#include "grader/classroom/students/student_register.hpp"

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

using IdHolders = std::map<std::string, StudentRegister::Holder>;

std::string distinction_of(const Person& person, const std::string& section) {
  if (person.lms == nullptr) return "folder " + section;
  if (person.lms->squashes_names) return "lms " + person.name;  // plain already
  if (person.renamed) return "renamed " + person_key(person.name);
  return "lms " + (person.email.empty() ? person_key(person.name) : ascii_lower(person.email));
}

// The one holder whom the LMS itself gave the id. A folder added by hand under it is theirs too.
const HandIn* gather_under_owner(IdHolders& holders) {
  const auto by_lms = [](const auto& entry) {
    return entry.second.hand_in.person.is_named_by_lms();
  };
  if (count_if(holders, by_lms) != 1) return nullptr;
  HandIn& owner = find_if(holders, by_lms)->second.hand_in;
  for (auto entry = holders.begin(); entry != holders.end();) {
    HandIn& other = entry->second.hand_in;
    const bool same = other.person.renamed ? names_agree(other.person.name, owner.person.name)
                                           : other.person.lms == nullptr;
    if (same) owner.take_files_of(other);
    entry = same ? holders.erase(entry) : std::next(entry);
  }
  return &owner;
}

// The new id is not the LMS's, so that a roster is searched by email or name.
void replace_id(StudentRegister::Holder& holder) {
  Person& person = holder.hand_in.person;
  if (!person.email.empty()) {
    person.id = person.email;
  } else if (person.lms != nullptr) {
    person = {person.name, person.name + "_" + person.id};
  } else if (!holder.section.empty()) {
    person.id = holder.section + "/" + person.id;
  }
}

Finding shared_id_warning(const std::string& id, const IdHolders& holders) {
  constexpr std::size_t most_listed = 6;
  std::vector<std::string> people;
  std::string file;
  for (const auto& [distinction, holder] : holders) {
    const HandIn& student = holder.hand_in;
    if (!student.uploads.empty()) file = student.uploads[0].item->path;
    if (people.size() < most_listed) people.push_back(student.person.shown());
  }
  if (holders.size() > most_listed)
    people.push_back(counted(holders.size() - most_listed, "other"));
  return Warning(Code::shared_id,
                 "`{}` stands for {} students, who are graded apart as {}. If they are one, "
                 "put their files together.",
                 id, holders.size(), english_list(people))
      .in(file);
}

}  // namespace

HandIn& StudentRegister::student(const Person& person, const std::string& section) {
  return holders_[person.id]
      .try_emplace(distinction_of(person, section), Holder{{person}, section})
      .first->second.hand_in;
}

std::vector<HandIn> StudentRegister::take_students(std::vector<Finding>& findings) {
  std::map<std::string, HandIn> by_id;
  for (auto& [id, holders] : holders_) {
    const HandIn* owner = gather_under_owner(holders);
    if (holders.size() > 1) {
      for (auto& [distinction, holder] : holders) {
        if (&holder.hand_in != owner) replace_id(holder);
      }
      findings.push_back(shared_id_warning(id, holders));
    }
    for (auto& [distinction, holder] : holders) {
      const Person& person = holder.hand_in.person;
      by_id.try_emplace(person.id, HandIn{person}).first->second.take_files_of(holder.hand_in);
    }
  }
  holders_.clear();
  std::vector<HandIn> students;
  for (auto& [id, student] : by_id) students.push_back(std::move(student));
  return students;
}

}  // namespace deltahat::classroom
