// What an earlier run left in the output folder, and what has changed since.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "grader/classroom/grading/grades.hpp"

namespace deltahat::classroom {

struct EarlierResults {
  struct Total {
    std::string name;
    double points = 0;
  };

  std::string title, version;
  std::set<std::string> exercises;
  std::map<std::string, Total> totals;  // by id

  // With another title, or none of the same exercises, they are another assignment's.
  bool are_of(const Assignment& assignment) const;
};
// Nothing if this is not the results.json of a class. Throws InputError if its format is newer.
std::optional<EarlierResults> read_earlier_results(const std::string& json_text);

struct ChangedTotal {
  Person person;
  std::optional<double> before, after;  // absent for a student who is new, or gone
};

struct Regrade {
  std::string earlier_version;
  std::vector<ChangedTotal> changes;

  // The changes and the two versions, since a release may correct the credit for an answer.
  Finding note() const;
};
Regrade compare_totals(const EarlierResults& earlier, const Grades& grades);

}  // namespace deltahat::classroom
