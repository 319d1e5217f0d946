// Which of a student's files for one exercise counts.
#pragma once

#include <optional>
#include <vector>

#include "grader/classroom/grading/exercise_of_file.hpp"
#include "grader/classroom/grading/judging.hpp"

namespace deltahat::classroom {

struct Candidate {
  const Upload* upload = nullptr;
  std::shared_ptr<const Judgement> judgement;
  std::optional<std::size_t> named_as;  // as in Route
  bool chosen_by_instructor = false;
};

struct Choice {
  // Nothing where two files differ in score and nothing says which is newer.
  std::optional<Candidate> counted;
  std::vector<std::pair<const Upload*, Refusal>> refused;
};

// The newest real answer. A starter, a draft, a backup or a picture never displaces one. There must
// be a candidate.
Choice choose(std::vector<Candidate> candidates, std::size_t exercise, const Person& student,
              const Assignment& assignment);

}  // namespace deltahat::classroom
