#include "grader/classroom/gradebook/row_of_student.hpp"

#include <functional>
#include <map>
#include <set>

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

using PairingKeys = std::set<std::string>;

PairingKeys logins_of(const Roster::Row& row) {
  PairingKeys keys;
  for (const std::string& login : row.logins) {
    keys.insert({ascii_lower(login), ascii_lower(login.substr(0, login.find('@')))});
  }
  return keys;
}

struct Pairer {
  const Roster& roster;
  const std::vector<Person>& people;
  Pairing pairing;

  // Pairs by the keys that single out exactly one on each side, and returns who was paired now.
  std::vector<Person> pair_by(const std::function<PairingKeys(const Roster::Row&)>& row_keys,
                              const std::function<PairingKeys(const Person&)>& student_keys) {
    std::map<std::string, std::pair<std::vector<std::size_t>, std::vector<std::size_t>>> holders;
    for (std::size_t row = 0; row < roster.rows.size(); ++row) {
      for (const std::string& key : row_keys(roster.rows[row])) holders[key].first.push_back(row);
    }
    for (std::size_t i = 0; i < people.size(); ++i) {
      if (pairing.is_paired[i]) continue;
      for (const std::string& key : student_keys(people[i])) holders[key].second.push_back(i);
    }
    std::vector<Person> paired;
    for (const auto& [key, sides] : holders) {
      const auto& [rows, students] = sides;
      if (key.empty() || rows.size() != 1 || students.size() != 1) continue;
      if (pairing.student_of_row[rows[0]] || pairing.is_paired[students[0]]) continue;
      const Person& person = people[students[0]];
      // A number typed into a folder's name may be a year, and somebody else's id.
      if (person.renamed && !names_agree(person.name, roster.rows[rows[0]].person.name)) continue;
      pairing.student_of_row[rows[0]] = students[0];
      pairing.is_paired[students[0]] = true;
      paired.push_back(person);
    }
    return paired;
  }
};

}  // namespace

// An id from the roster's own LMS is the last word: a namesake with another id is someone else.
Pairing pair_with_roster(const Roster& roster, const std::vector<Person>& students) {
  using Keys = PairingKeys;
  Pairer pairer{roster, students};
  pairer.pairing.student_of_row.resize(roster.rows.size());
  pairer.pairing.is_paired.resize(students.size());
  const auto row_id = [](const Roster::Row& row) { return Keys{row.person.id}; };
  const auto foreign = [&](const Person& person, const Keys& keys) {
    return person.layout == roster.lms && !person.renamed ? Keys{} : keys;
  };
  pairer.pair_by(row_id,
                 [&](const Person& p) { return p.layout == roster.lms ? Keys{p.id} : Keys{}; });
  pairer.pair_by(logins_of, [&](const Person& p) {
    const bool own_numbers = p.layout == Layout::canvas || p.layout == Layout::moodle;
    return own_numbers ? Keys{} : foreign(p, {ascii_lower(p.id), ascii_lower(p.email)});
  });
  pairer.pair_by(row_id,
                 [](const Person& p) { return p.layout == Layout::folders ? Keys{p.id} : Keys{}; });
  pairer.pairing.by_name_alone =
      pairer.pair_by([](const Roster::Row& row) { return Keys{person_key(row.person.name)}; },
                     [&](const Person& p) { return foreign(p, {person_key(p.name)}); });
  return std::move(pairer.pairing);
}

std::vector<Enrolled> enrolled_in(const Roster& roster, const HandIns& hand_ins) {
  std::vector<Person> students;
  for (const HandIn& hand_in : hand_ins.students) students.push_back(hand_in.person);
  const Pairing pairing = pair_with_roster(roster, students);
  std::vector<Enrolled> enrolled;
  for (std::size_t i = 0; i < roster.rows.size(); ++i) {
    Enrolled& row =
        enrolled.emplace_back(Enrolled{roster.rows[i].person, logins_of(roster.rows[i])});
    if (const auto student = pairing.student_of_row[i]) row.handed_in_as = students[*student].id;
  }
  return enrolled;
}

}  // namespace deltahat::classroom
