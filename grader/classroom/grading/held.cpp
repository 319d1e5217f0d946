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

bool is_missing(const Result& result) {
  return !is_set(result) && result.verdict().status == Status::missing;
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
  if (file.code == Code::overridden || all_at_stake(file, student, is_set)) {
    return file.needs_attention = false;
  }
  const bool complete = all_of(student.results, is_answered);
  const bool perfect = all_of(student.results, cannot_rise);
  const bool nameless = file.code == Code::no_exercise;
  bool holds = false;
  if (nameless && is_paperwork(file.own_name)) {
    // The problem sheet may be filled in, but not where it comes with the rest of a workspace.
    const auto is_spec = [](const Unmatched& other) { return other.code == Code::spec; };
    holds = !complete && (file.is_answer || (file.unread && none_of(student.unmatched, is_spec)));
  } else if (file.unread && !file.is_opaque) {
    holds = !complete || !all_at_stake(file, student, cannot_rise);
  } else if (file.unread || (nameless && file.is_answer)) {
    holds = !perfect;  // a scan's name may be its page number, and `fixed.yaml` may be for any
  }
  // A remark in the LMS's box holds nobody, but may be about a wrong answer.
  if (nameless && complete) file.needs_attention = file.is_typed && !perfect;
  file.needs_attention |= holds;
  return holds || (file.needs_attention && (!complete || !file.at_stake.empty()));
}

void add_sentence(std::vector<std::string>& reasons, std::vector<std::string> files,
                  std::string_view rest) {
  sort_unique(files);
  for (std::string& name : files) name = "`" + name + "`";
  if (!files.empty()) reasons.push_back(fmt::format("{} {}", short_list(files), rest));
}

}  // namespace

std::string reasons_to_hold(Student& student, const std::vector<const Unmatched*>& strays) {
  std::vector<std::string> unread, ungraded, ownerless, with_asides;
  std::vector<std::string> reasons;
  for (const Result& result : student.results) {
    if (is_set(result)) continue;
    if (result.unread) unread.push_back(result.own_name);
    if (result.has_asides && unread.empty() && any_of(student.results, is_missing))
      with_asides.push_back(result.own_name);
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
  add_sentence(reasons, unread, "cannot be read.");
  add_sentence(reasons, ungraded, "could not be graded.");
  add_sentence(reasons, with_asides, "may hold another answer that was not found.");
  add_sentence(reasons, ownerless, "may be theirs, but no name says so.");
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
