#include "grader/classroom/reports/common_mistakes.hpp"

#include <algorithm>
#include <map>

#include "grader/base/ranges.hpp"

namespace deltahat::classroom {
namespace {

std::string mistake_key(const Result& result) {
  const Verdict& verdict = result.verdict();
  if (verdict.status != Status::wrong) return "";
  if (!verdict.language_key.empty()) return "language " + verdict.language_key;
  return "remark " + (verdict.remarks.empty() ? "" : verdict.remarks[0].finding.message);
}

}  // namespace

std::vector<Group> group_results(const Grades& grades, std::size_t exercise,
                                 const std::function<std::string(const Result&)>& key_of) {
  std::map<std::string, std::size_t> numbers;
  std::vector<Group> groups;
  for (std::size_t i = 0; i < grades.students.size(); ++i) {
    std::string key = key_of(grades.students[i].results[exercise]);
    if (key.empty()) continue;
    const auto [entry, is_new] = numbers.try_emplace(std::move(key), groups.size());
    if (is_new) groups.emplace_back();
    groups[entry->second].push_back(i);
  }
  std::ranges::stable_sort(groups, std::greater(), &Group::size);
  return groups;
}

std::vector<Group> common_mistakes(const Grades& grades, std::size_t exercise) {
  return group_results(grades, exercise, mistake_key);
}

}  // namespace deltahat::classroom
