// Whom an instructor means by a name or an id.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "grader/classroom/students/hand_ins.hpp"

namespace deltahat::classroom {

// Finds people, by their position, under what an instructor may call them.
class Directory {
 public:
  void add(const Person& person, const std::set<std::string>& logins = {});

  const std::vector<Person>& people() const { return people_; }
  std::optional<std::size_t> with_id(const std::string& id) const;
  // Throws InputError if several are.
  std::optional<std::size_t> called(const Cell& cell) const;

 private:
  using Index = std::map<std::string, std::set<std::size_t>>;

  std::vector<Person> people_;
  std::map<std::string, std::size_t> by_id_;
  Index by_name_, by_login_;
};

struct NamedStudents {
  enum class Scope : std::uint8_t { everybody, group, one };

  std::vector<std::string> ids;
  Scope scope = Scope::one;
};

class StudentFinder {
 public:
  // Both must outlive it. `roster` may be null.
  StudentFinder(HandIns& hand_ins, const ClassList* roster);

  // Somebody who is only in the roster is added to the hand-ins, as is an unknown name if it
  // `may_be_new`. Throws InputError.
  NamedStudents find(const Cell& name, bool may_be_new);

 private:
  std::optional<NamedStudents> by_other_id(const Cell& name) const;
  std::string student_of_row(std::size_t row, const Cell& name);
  std::string add_student(HandIn student);

  HandIns& hand_ins_;
  const ClassList* roster_;
  Directory in_download_, in_roster_;
  std::map<std::size_t, std::string> id_of_row_;
  std::map<std::string, std::set<std::string>> ids_by_other_id_;
};

}  // namespace deltahat::classroom
