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

  // The ids of the exercises that have no score yet.
  std::vector<std::string> undecided() const;
};

// It points into the Assignment and the Download, which must outlive it.
struct Grades {
  const Assignment* assignment = nullptr;
  Layout layout;
  std::vector<Student> students;
  std::vector<Unmatched> strays;
  std::vector<Ignored> ignored;
  std::vector<Finding> findings;

  double points() const;
  std::vector<double> totals() const;  // of the students
};

Grades grade_class(const ExerciseNames& names, const HandIns& hand_ins,
                   const std::vector<Override>& overrides, const Limits& limits,
                   const Workers& workers);

// To two decimals, as every score is shown.
double round_score(double score);

// A file that was not graded, once, even if a group shares it.
struct UnmatchedRow {
  const Unmatched* unmatched = nullptr;
  const Student* student = nullptr;  // null for a stray
};
std::vector<UnmatchedRow> all_unmatched(const Grades& grades);

}  // namespace deltahat::classroom
