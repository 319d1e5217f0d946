// Whether we have judged all that a student handed in. A file is passed over only where it cannot
// change the grade, lest the instructor learn to ignore the warnings.
#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/classroom/grading/grades.hpp"
#include "grader/classroom/names/everyday_words.hpp"

namespace deltahat::classroom {
namespace {

bool is_set(const Result& result) { return result.set_score.has_value(); }

bool is_answered(const Result& result) {
  const Status status = result.verdict().status;
  return is_set(result) || status == Status::correct || status == Status::wrong;
}

bool cannot_rise(const Result& result) {
  return is_set(result) || result.verdict().status == Status::correct;
}

bool all_at_stake(const Unmatched& file, const Student& student, bool (*test)(const Result&)) {
  if (file.at_stake.empty()) return all_of(student.results, test);
  return all_of(file.at_stake, [&](std::size_t i) { return test(student.results[i]); });
}

// Also settles whether it needs attention.
bool holds_back(Unmatched& file, const Student& student) {
  const bool complete = all_of(student.results, is_answered);
  if (file.code == Code::overridden || all_at_stake(file, student, is_set)) {
    return file.needs_attention = false;
  }
  bool holds = false;
  if (is_paperwork(file.own_name) && file.code == Code::no_exercise) {
    holds = file.unread && none_of(student.results, is_answered);  // it may be filled in
  } else if (file.unread) {
    holds = !complete || !all_at_stake(file, student, cannot_rise);
  }
  if (file.code == Code::no_exercise && complete) file.needs_attention = false;
  file.needs_attention |= holds;
  return holds || (file.needs_attention && (!complete || !file.at_stake.empty()));
}

std::string files_sentence(std::vector<std::string> names, std::string_view one,
                           std::string_view several) {
  sort_unique(names);
  for (std::string& name : names) name = "`" + name + "`";
  return fmt::format("{} {}.", short_list(names), names.size() == 1 ? one : several);
}

}  // namespace

std::string reasons_to_hold(Student& student, const std::vector<const Unmatched*>& strays) {
  std::vector<std::string> unread, ungraded, ownerless;
  std::vector<std::string> reasons;
  for (const Result& result : student.results) {
    if (is_set(result)) continue;
    if (!result.unread_file.empty()) unread.push_back(result.unread_file);
    if (!result.doubt.empty()) reasons.push_back(result.doubt);
  }
  for (Unmatched& file : student.unmatched) {
    if (holds_back(file, student)) (file.unread ? unread : ungraded).push_back(file.own_name);
  }
  // An LMS puts a name on every file, so a file without one is none of its students'.
  for (const Unmatched* stray : strays) {
    if (!student.person.is_named_by_lms() && !all_at_stake(*stray, student, is_answered))
      ownerless.push_back(stray->own_name);
  }
  if (!unread.empty())
    reasons.push_back(files_sentence(unread, "cannot be read", "cannot be read"));
  if (!ungraded.empty())
    reasons.push_back(files_sentence(ungraded, "is not graded", "are not graded"));
  if (!ownerless.empty()) {
    reasons.push_back(files_sentence(ownerless, "bears no name, and may be theirs",
                                     "bear no name, and may be theirs"));
  }
  if (!all_of(student.results, is_set)) append(reasons, student.hand_in->doubts);
  return join(reasons, " ");
}

std::vector<std::string> held_students(const Grades& grades) {
  std::vector<std::string> lines;
  for (const Student& student : grades.students) {
    if (!student.held.empty()) lines.push_back(student.shown() + ": " + student.held);
  }
  return lines;
}

void accept_held(Grades& grades) {
  Finding note = Note(Code::held_accepted, "These totals stand as they are, by --zero-unreadable:");
  note.detail = held_students(grades);
  if (!note.detail.empty()) grades.findings.push_back(std::move(note));
  for (Student& student : grades.students) student.held.clear();
}

}  // namespace deltahat::classroom
