// A graded class. Every output is written from this one value.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "grader/classroom/grading/candidate.hpp"
#include "grader/classroom/grading/overrides.hpp"

namespace deltahat::classroom {

struct Result {
  std::shared_ptr<const Judgement> judgement;
  const Item* file = nullptr;       // the one that counts, if any
  std::optional<double> set_score;  // by the instructor
  std::string comment;
  std::string own_name;     // the student's, for `file`
  bool unread = false;      // as in Candidate
  bool has_asides = false;  // as in Upload
  std::string doubt;        // a sentence on why it may be the answer to another exercise

  const Verdict& verdict() const { return judgement->verdict; }
  double score() const { return set_score.value_or(verdict().score); }
  bool awaits_instructor() const { return verdict().status == Status::undecided && !set_score; }
  std::string_view path() const { return file != nullptr ? file->path : std::string_view(); }
};

struct Student {
  Person person;
  std::string shown_name;  // the roster's, where the download's is only "doejane"
  std::string page;        // their feedback, if pages are written
  bool late = false;
  std::vector<Result> results;  // in the assignment's order
  std::vector<Unmatched> unmatched;
  std::string comment;
  double penalty = 0;  // points lost for lateness
  double total = 0;    // after the penalty
  const HandIn* hand_in = nullptr;
  std::optional<double> judged_total;  // if the instructor has set `total`
  bool excused = false;
  bool is_absent = false;  // they handed in nothing, and the instructor has given no score
  std::string held;        // sentences on why the total awaits the instructor, if it does

  // The ids of the exercises whose score the total still lacks.
  std::vector<std::string> undecided() const;
  std::string shown() const { return Person{shown_name, person.id}.shown(); }
  bool is_provisional() const { return !held.empty() || !undecided().empty(); }
};

// It points into the Assignment, the Download and the HandIns, which must outlive it.
struct Grades {
  const Assignment* assignment = nullptr;
  Layout layout;
  std::vector<Student> students;
  std::vector<Unmatched> strays;
  std::vector<Ignored> ignored;
  std::vector<Finding> findings;

  double points() const;
  std::vector<double> totals() const;  // of the students who are not excused
};

Grades grade_class(const ExerciseNames& names, const HandIns& hand_ins,
                   const std::vector<Override>& overrides, const Limits& limits,
                   const Workers& workers);

// Decides which of the student's unmatched files need attention, and returns why they are held, if
// they are. Their overrides are applied already.
std::string reasons_to_hold(Student& student, const std::vector<const Unmatched*>& strays);

// A line for each, with the reasons.
std::vector<std::string> held_students(const Grades& grades);
// Lets their totals stand, with a note of whose they are.
void accept_held(Grades& grades);

// To two decimals, as every score is shown.
double round_score(double score);

// A file that was not graded, once, even if a group shares it.
struct UnmatchedRow {
  const Unmatched* unmatched = nullptr;
  const Student* student = nullptr;  // null for a stray
};
std::vector<UnmatchedRow> all_unmatched(const Grades& grades);

}  // namespace deltahat::classroom
