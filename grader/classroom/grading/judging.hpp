// Judging many files: each exercise is compiled once, and identical answers are judged once.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "grader/classroom/input/download.hpp"
#include "grader/exercise/assignment.hpp"
#include "grader/exercise/verdict.hpp"

namespace deltahat::classroom {

struct Judgement {
  Verdict verdict;
  // Where the states were drawn, if the file says and there are enough for it to mean something.
  std::string coordinates;
};

struct Attempt {
  const Item* file = nullptr;
  std::size_t exercise = 0;
};

// One for each attempt. Throws only if an exercise itself is at fault.
std::vector<std::shared_ptr<const Judgement>> judge_attempts(const std::vector<Attempt>& attempts,
                                                             const Assignment& assignment,
                                                             const Limits& limits,
                                                             const Workers& workers);

}  // namespace deltahat::classroom
