// Which row of a roster is which student of a download.
#include <map>
#include <set>

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/classroom/students/hand_ins.hpp"

namespace deltahat::classroom {

RowsOfStudents rows_of_students(const ClassList& roster, const std::vector<Person>& people) {
  using Keys = std::set<std::string>;
  using Row = ClassList::Row;
  RowsOfStudents found{.is_paired = std::vector<bool>(people.size())};
  found.student_of_row.resize(roster.rows.size());
  // Pairs by the keys that single out exactly one on each side, and returns who was paired now.
  const auto pair_by = [&](const auto& row_keys, const auto& student_keys) {
    std::map<std::string, std::pair<std::vector<std::size_t>, std::vector<std::size_t>>> holders;
    for (std::size_t row = 0; row < roster.rows.size(); ++row) {
      for (const std::string& key : row_keys(roster.rows[row])) holders[key].first.push_back(row);
    }
    for (std::size_t i = 0; i < people.size(); ++i) {
      if (found.is_paired[i]) continue;
      for (const std::string& key : student_keys(people[i])) holders[key].second.push_back(i);
    }
    std::vector<Person> paired;
    for (const auto& [key, sides] : holders) {
      const auto& [rows, students] = sides;
      if (key.empty() || rows.size() != 1 || students.size() != 1) continue;
      if (found.student_of_row[rows[0]] || found.is_paired[students[0]]) continue;
      const Person& person = people[students[0]];
      // A number typed into a folder's name may be a year, and somebody else's id.
      if (person.renamed && !names_agree(person.name, roster.rows[rows[0]].person.name)) continue;
      found.student_of_row[rows[0]] = students[0];
      found.is_paired[students[0]] = true;
      paired.push_back(person);
    }
    return paired;
  };
  const auto row_id = [](const Row& row) { return Keys{row.person.id}; };
  // An id from the roster's own LMS is the last word: a namesake with another id is someone else.
  const auto foreign = [&](const Person& person, const Keys& keys) {
    return person.lms == roster.lms && !person.renamed ? Keys{} : keys;
  };
  pair_by(row_id, [&](const Person& p) { return p.lms == roster.lms ? Keys{p.id} : Keys{}; });
  pair_by(std::mem_fn(&Row::logins), [&](const Person& p) {
    if (p.lms != nullptr && p.lms->private_ids) return Keys{};
    return foreign(p, {ascii_lower(p.id), ascii_lower(p.email)});
  });
  pair_by(row_id, [](const Person& p) { return p.lms == nullptr ? Keys{p.id} : Keys{}; });
  found.by_name_alone = pair_by([](const Row& row) { return Keys{person_key(row.person.name)}; },
                                [&](const Person& p) { return foreign(p, {person_key(p.name)}); });
  return found;
}

}  // namespace deltahat::classroom
