// Exercises that a student calls by their number.
#include "grader/base/text.hpp"
#include "grader/classroom/names/everyday_words.hpp"
#include "grader/classroom/names/exercise_names.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

bool is_short_number(std::string_view run) { return run.size() <= 2 && all_digits(run); }

// "3" for `hw1 question 03 final`, and "3a" for `1.3a` under the title "Homework 1". It is empty if
// any word is not understood: the 2 of `attempt2` is no question's.
std::string question_number(std::string_view stem, std::string_view student,
                            std::string_view title) {
  std::vector<std::string> runs = runs_of(stem);
  const std::vector<std::string> title_runs = runs_of(title);
  if (runs == title_runs) return "";
  std::erase_if(runs, [name = squashed(student)](const std::string& run) {
    return run.size() >= 3 && (all_digits(run) || name.find(run) != name.npos);
  });
  const auto is_number = [&](std::size_t i) { return i < runs.size() && is_short_number(runs[i]); };
  std::size_t at = 0;
  if (is_number(1) && is_sheet_word(runs[0])) {
    at = 2;
  } else if (is_number(0) && is_number(1) && contains(title_runs, runs[0])) {
    at = 1;
  }
  if (at < runs.size() && is_question_word(runs[at])) ++at;
  if (!is_number(at)) return "";
  std::string number = std::to_string(*parse_integer(runs[at++]));
  if (at < runs.size() && runs[at].size() == 1 && !is_number(at) && !is_number(at + 1)) {
    number += runs[at++];
  }
  runs.erase(runs.begin(), runs.begin() + static_cast<std::ptrdiff_t>(at));
  return runs.empty() || (!is_number(0) && is_usual_subfolder(join(runs, " "))) ? number : "";
}

void add_numbered(const Assignment& assignment, const std::string& number, NumberMatch& match) {
  if (number.empty()) return;
  const std::size_t before = match.exercises.size();
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
    std::vector<std::string> names = assignment.exercises[i].aliases;
    names.push_back(assignment.exercises[i].id);
    for (const std::string& name : names) {
      const std::string own = question_number(without_extension(name), "", "");
      if (own == number) match.exercises.push_back(i);
      match.is_other_question |= !own.empty();
    }
  }
  // The problem sheet counts from 1, whatever the ids are.
  const auto position = static_cast<std::size_t>(parse_integer(number).value_or(0));
  if (match.exercises.size() > before && position >= 1 && position <= assignment.exercises.size()) {
    match.exercises.push_back(position - 1);
  }
}

}  // namespace

NumberMatch match_number(const Assignment& assignment, std::string_view name,
                         std::string_view student, bool numbers_copies) {
  const CopyName copy = read_copy_name(name);
  const std::string_view stem = without_extension(name);
  const std::string_view original = without_extension(copy.original);
  NumberMatch match;
  const std::string number = question_number(original, student, assignment.title);
  add_numbered(assignment, number, match);
  // `1-3` is question 3 or a copy of question 1. `hw1-3` may be a copy of the whole homework.
  if (stem == std::string(original) + "-" + std::to_string(copy.number) &&
      !(numbers_copies && number.empty())) {
    add_numbered(assignment, question_number(stem, student, assignment.title), match);
  }
  sort_unique(match.exercises);
  match.is_other_question &= match.exercises.empty();
  return match;
}

}  // namespace deltahat::classroom
