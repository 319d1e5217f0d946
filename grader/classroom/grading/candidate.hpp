// A student's files on their way to a grade: what each answers, its verdict, and which one counts.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "grader/classroom/students/hand_ins.hpp"
#include "grader/exercise/verdict.hpp"
#include "grader/formats/answer_file.hpp"

namespace deltahat::classroom {

struct Candidate;

// A file that is not graded, and why.
struct Unmatched {
  Code code{};
  std::string reason;
  bool needs_attention = false;       // a grade may be wrong until the instructor has looked
  std::vector<std::size_t> at_stake;  // the exercises whose grade that is; empty for any
  const Item* file = nullptr;
  std::string own_name;
  bool is_opaque = false, unread = false;  // as in Candidate
  bool is_typed = false;
  bool is_answer = false;  // to something, by its looks

  void describe(const Candidate& candidate);  // sets `file` and what follows it
};

struct Judgement {
  Verdict verdict;
  // Where the states were drawn, if the file says and there are enough for it to mean something.
  std::string coordinates;
  std::string unusual_names;  // the automaton with its states' names, if those are unusual
  bool is_long = false;       // two people would hardly write it alike by chance
  bool unread = false;        // the fault may lie with our reading, and not with the answer
};

// One student's file, on its way to a grade.
struct Candidate {
  const Upload* upload = nullptr;
  const Person* student = nullptr;
  std::optional<std::size_t> exercise;
  bool chosen_by_instructor = false;
  bool by_default = false;  // it has that exercise only because there is no other
  bool is_opaque = false;   // it is no text, or more than its text
  bool unread = false;      // that, or an answer in a form that we do not read: a person must look
  Unmatched refusal;        // if there is no exercise
  // Its name says this exercise, and its `exercise:` key, which decided, says another.
  std::optional<std::size_t> named_as;
  std::optional<std::size_t> copy_of;  // its name may be the LMS's for a second upload of this one
  std::shared_ptr<const Judgement> judgement;
};

// Sets `exercise` or `refusal`.
void find_exercise(Candidate& file, const Declaration& declared, const ExerciseNames& names);
// Takes back what the student's other files make doubtful, once all have been judged.
void doubt_exercises(std::vector<Candidate>& files, const Assignment& assignment);

// Gives each student's files an exercise and a judgement, or a refusal. Throws only if an exercise
// itself is at fault.
void judge_files(std::vector<std::vector<Candidate>>& students, const ExerciseNames& names,
                 const Limits& limits, const Workers& workers);

bool is_newer(const Candidate& candidate, const Candidate& other);

// The newest real answer: a starter, a draft, a backup or a picture never displaces one. Null where
// two differ in score and nothing says which is newer. The others are added to `unmatched`.
const Candidate* file_that_counts(const std::vector<Candidate>& candidates,
                                  const Assignment& assignment, std::vector<Unmatched>& unmatched);

}  // namespace deltahat::classroom
