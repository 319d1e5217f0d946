// Which row of a roster is which student of a download. An id alone does not say: a group's number
// looks like a participant's, and students mistype their own.
#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "grader/base/text.hpp"
#include "grader/classroom/names/everyday_words.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/classroom/students/hand_ins.hpp"

namespace deltahat::classroom {
namespace {

using Row = ClassList::Row;
using Keys = std::set<std::string>;

bool may_be_row(const Person& person, const Row& row) {
  const std::string& name = row.person.name;
  if (person.name == person.id || name == row.person.id) return true;  // no names to compare
  if (names_agree(person.name, name)) return true;
  const std::string plain = squashed(person.name);
  const std::string blind = squashed(row.blind_name);
  if (!blind.empty() && (plain == "participant" + person.id || plain == blind ||
                         (plain + person.id).ends_with(blind))) {
    return true;
  }
  // "doejanemary" has a middle name that the roster lacks.
  const std::vector<std::string> words = plain_words(name);
  return person.lms->squashes_names && !words.empty() &&
         all_of(words, [&](const std::string& word) { return plain.find(word) != plain.npos; });
}

// What may show that two hand-ins are one student's.
class Traces {
 public:
  Traces(const HandIn& hand_in, const std::vector<std::string>& own_names,
         const ExerciseNames& names) {
    for (const std::string& name : own_names) {
      const std::vector<std::string> words = plain_words(name);
      spellings_.push_back(join(words, ""));
      if (!words.empty()) names_.emplace_back(words.begin(), words.end());
    }
    for (const Upload& upload : hand_in.uploads) {
      for (const std::size_t exercise : exercises_named_by(upload, names))
        exercises_.insert(exercise);
    }
  }

  // As "Jane" and "jdoe-late" do with Jane Doe, whose login is jdoe.
  bool shares_name_with(const Traces& other) const {
    return any_of(names_, [&](const Keys& one) {
      return any_of(other.names_, [&](const Keys& two) {
        return std::ranges::includes(one, two) || std::ranges::includes(two, one);
      });
    });
  }

  // "John" has only the answers that "Jon" lacks.
  bool is_misspelt_as(const Traces& other) const {
    return !exercises_.empty() && !other.exercises_.empty() &&
           none_of(exercises_, [&](std::size_t i) { return other.exercises_.contains(i); }) &&
           nearest_word(other.spellings_[0], spellings_);
  }

 private:
  std::vector<Keys> names_;
  std::vector<std::string> spellings_;
  std::set<std::size_t> exercises_;
};

class RosterLinker {
 public:
  RosterLinker(HandIns& found, const ClassList& roster)
      : found_(found), students_(found.students), roster_(roster), taken_(roster.rows.size()) {}

  void link(const ExerciseNames& names) {
    drop_common_prefix();
    replace_groups(plain_text);
    replace_groups(squashed);
    pair_individuals();
    add_absent_members();
    keep_ids_distinct();
    for (HandIn& student : students_) take_from_row(student);
    doubt_unpaired(names);
    warn_of_unpaired();
    found_.order_by_name();
  }

 private:
  bool has_rosters_ids(const Person& person) const {
    return person.lms == roster_.lms && roster_.lms->gradebook.has_download_ids;
  }

  // Repositories are called `hw1-anns`. Of the starts that most folders share, the one is dropped
  // that leaves the most logins.
  void drop_common_prefix() {
    Keys known;
    for (const Row& row : roster_.rows) {
      for (const std::string& login : row.logins) known.insert(plain_text(login));
      known.insert(plain_text(row.group));
    }
    std::map<std::string, std::vector<Person*>> starting;
    for (HandIn& student : students_) {
      const std::string& name = student.person.name;
      for (std::size_t at = 0; student.person.lms == nullptr && at + 1 < name.size(); ++at) {
        if (name[at] == '-' || name[at] == '_')
          starting[name.substr(0, at + 1)].push_back(&student.person);
      }
    }
    std::size_t most = count_if(students_, [&](const HandIn& student) {
      return known.contains(plain_text(student.person.name));
    });
    for (const auto& [prefix, people] : starting) {
      // The 2 of `team-2` is nobody's student number.
      const auto rest = [length = prefix.size()](const Person* person) {
        const std::string login = person->name.substr(length);
        return all_digits(login) && login.size() < 5 ? "" : login;
      };
      const std::size_t hits = count_if(people, [&](const Person* person) {
        return !rest(person).empty() && known.contains(plain_text(rest(person)));
      });
      const bool common = people.size() > 1 || is_usual_subfolder(prefix);
      if (!common || 2 * people.size() <= students_.size() || hits <= most) continue;
      most = hits;
      for (Person* person : people) person->login = rest(person);
    }
  }

  HandIn member_of(const HandIn& group, std::size_t row) {
    taken_[row] = true;
    return {.person = roster_.rows[row].person, .uploads = group.uploads, .row = row};
  }

  // Only where the key singles out one group on each side.
  void replace_groups(std::string (*key_of)(std::string_view)) {
    std::map<std::string, std::vector<std::size_t>> rows;
    for (std::size_t i = 0; i < roster_.rows.size(); ++i) {
      if (!taken_[i]) rows[key_of(roster_.rows[i].group)].push_back(i);
    }
    rows.erase("");
    if (rows.empty()) return;
    const auto key = [&](const HandIn& student) {
      const Person& person = student.person;
      const std::string name = key_of(person.name);
      return student.row ? "" : rows.contains(name) ? name : key_of(person.login);
    };
    std::map<std::string, std::size_t> claims;
    for (const HandIn& student : students_) ++claims[key(student)];
    std::vector<HandIn> replaced;
    for (HandIn& student : students_) {
      const auto members = rows.find(key(student));
      const auto is_in_first_group = [&](std::size_t row) {
        return roster_.rows[row].group == roster_.rows[members->second[0]].group;
      };
      if (members == rows.end() || claims[members->first] > 1 ||
          !all_of(members->second, is_in_first_group)) {
        replaced.push_back(std::move(student));
        continue;
      }
      for (const std::size_t row : members->second) {
        replaced.push_back(member_of(student, row));
        replaced.back().other_ids = {student.person.id, student.person.name};
      }
    }
    students_ = std::move(replaced);
  }

  // Pairs by the keys that single out exactly one on each side, and returns who was paired now.
  std::vector<HandIn*> pair_by(const std::function<Keys(const Row&)>& row_keys,
                               const std::function<Keys(const Person&)>& student_keys) {
    std::map<std::string, std::pair<std::vector<std::size_t>, std::vector<HandIn*>>> holders;
    for (std::size_t row = 0; row < roster_.rows.size(); ++row) {
      for (const std::string& key : row_keys(roster_.rows[row])) holders[key].first.push_back(row);
    }
    for (HandIn& student : students_) {
      if (student.row || student.person.anonymous) continue;
      for (const std::string& key : student_keys(student.person))
        holders[key].second.push_back(&student);
    }
    std::vector<HandIn*> paired;
    for (const auto& [key, sides] : holders) {
      const auto& [rows, students] = sides;
      if (key.empty() || rows.empty() || students.empty()) continue;
      if (rows.size() + students.size() > 2)
        with_namesakes_.insert(students.begin(), students.end());
      if (rows.size() + students.size() > 2 || students[0]->row) continue;
      const Person& person = students[0]->person;
      const Row& row = roster_.rows[rows[0]];
      if (person.lms != nullptr && key.find('@') == key.npos && !may_be_row(person, row)) {
        if (!person.renamed) others_row_[person.id] = &row;
      } else if (!taken_[rows[0]]) {
        taken_[rows[0]] = true;
        students[0]->row = rows[0];
        paired.push_back(students[0]);
      }
    }
    return paired;
  }

  void pair_individuals() {
    // An id from the roster's own LMS is the last word: a namesake with another id is someone else.
    const auto foreign = [&](const Person& person, const Keys& keys) {
      return has_rosters_ids(person) && !person.renamed ? Keys{} : keys;
    };
    pair_by([](const Row& row) { return Keys{row.person.id}; },
            [&](const Person& p) { return has_rosters_ids(p) ? Keys{p.id} : Keys{}; });
    pair_by(&Row::logins, [&](const Person& p) {
      if (p.lms == nullptr) return Keys{ascii_lower(p.login)};
      const std::string id = p.lms->private_ids ? "" : p.id;
      return foreign(p, {ascii_lower(id), ascii_lower(p.email), ascii_lower(p.login)});
    });
    const auto any_id = [](const Row& row) {
      Keys keys = row.logins;
      keys.insert(ascii_lower(row.person.id));
      return keys;
    };
    pair_by(any_id,
            [](const Person& p) { return Keys{p.lms == nullptr ? ascii_lower(p.id) : ""}; });
    for (HandIn* student :
         pair_by([](const Row& row) { return Keys{person_key(row.person.name)}; },
                 [&](const Person& p) { return foreign(p, {person_key(p.name)}); })) {
      student->by_name_alone = true;
    }
    Finding shared =
        Warning(Code::shared_name,
                "Several students have the name or login of these, so no cell is filled "
                "for them. Enter their totals from grades.csv by hand.");
    for (const HandIn* student : with_namesakes_) {
      if (!student->row) shared.detail.push_back(student->person.shown());
    }
    if (!shared.detail.empty()) found_.findings.push_back(std::move(shared));
  }

  // The download may name a group and only some of its members.
  void add_absent_members() {
    std::map<std::string, std::size_t> named;
    for (std::size_t i = 0; i < students_.size(); ++i) {
      if (!students_[i].group.empty()) named.emplace(students_[i].group, i);
    }
    for (std::size_t row = 0; row < roster_.rows.size(); ++row) {
      const auto member = value_at(named, roster_.rows[row].group);
      if (member && !taken_[row]) students_.push_back(member_of(students_[*member], row));
    }
  }

  // A group that the roster lacks may have the number of another group's member.
  void keep_ids_distinct() {
    std::map<std::string, std::size_t> holders;
    for (const HandIn& student : students_) ++holders[student.person.id];
    for (HandIn& student : students_) {
      Person& person = student.person;
      if (student.row || holders[person.id] == 1) continue;
      student.other_ids.insert(person.id);
      person = {person.name, person.name + "_" + person.id};
    }
  }

  void take_from_row(HandIn& student) const {
    if (!student.row) return;
    const Row& row = roster_.rows[*student.row];
    student.late = row.late;
    if (!row.doubt.empty() && !student.uploads.empty()) student.doubts.push_back(row.doubt);
    if (!row.group.empty()) student.group = row.group;
    if (student.person.lms != nullptr && student.person.lms->squashes_names)
      student.roster_name = row.person.name;
  }

  // A folder without a row may hold the rest of somebody's work.
  void doubt_unpaired(const ExerciseNames& names) {
    std::vector<std::pair<const HandIn*, Traces>> unpaired;
    for (const HandIn& other : students_) {
      if (other.row || other.person.is_named_by_lms()) continue;
      unpaired.emplace_back(&other, Traces(other, {without_remarks(other.person.name)}, names));
    }
    for (HandIn& student : students_) {
      if (!student.row || unpaired.empty()) continue;
      const Person& person = student.person;
      const Traces own(student, {person.name, person.login, roster_.rows[*student.row].person.name},
                       names);
      for (const auto& [other, traces] : unpaired) {
        if (!own.shares_name_with(traces) && !own.is_misspelt_as(traces)) continue;
        student.doubts.push_back(
            fmt::format("\"{}\" in the download may be theirs too.", other->person.name));
      }
    }
  }

  void warn_of_unpaired() {
    const bool none_paired = !contains(taken_, true);
    Finding differing = Warning(
        Code::name_differs,
        "The roster does not have these names under these ids, so no cell is filled for them. If "
        "they are groups, give the roster a column `Group` that says who is in each. If a "
        "student's name has changed, correct it in the roster.");
    bool anonymous = false;
    for (const HandIn& student : students_) {
      const Person& person = student.person;
      const auto row = value_at(others_row_, person.id);
      anonymous |= person.anonymous;
      if (student.row || person.anonymous || !(row || (none_paired && person.is_named_by_lms())))
        continue;
      differing.detail.push_back(person.shown() + ": the roster has " +
                                 (row ? (*row)->person.name : "no such id"));
    }
    if (!differing.detail.empty()) found_.findings.push_back(std::move(differing));
    if (!anonymous) return;
    found_.findings.push_back(
        Warning(Code::anonymous_ids,
                "This download is anonymous. Its ids are not those of the users, and match no "
                "roster. Enter the totals of grades.csv by hand, or download again once the names "
                "are shown."));
  }

  HandIns& found_;
  std::vector<HandIn>& students_;
  const ClassList& roster_;
  std::vector<bool> taken_;                       // for each row
  std::set<const HandIn*> with_namesakes_;        // while individuals are paired
  std::map<std::string, const Row*> others_row_;  // by an id, its row under another name
};

}  // namespace

void link_to_roster(HandIns& found, const ClassList& roster, const ExerciseNames& names) {
  RosterLinker(found, roster).link(names);
}

}  // namespace deltahat::classroom
