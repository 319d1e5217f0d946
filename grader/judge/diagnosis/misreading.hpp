// The languages that a student gets by solving a slightly different task.
#pragma once

#include <string>
#include <vector>

#include "grader/exercise/exercise.hpp"
#include "grader/judge/credit.hpp"

namespace deltahat {

struct Misreading {
  Dfa language;  // canonical and minimal
  Finding finding;
  Credit credit;
  std::string for_instructor;  // as in Verdict::misread_task
};

// Best credit first. None has the target's language; variants that are costly to build are left
// out.
std::vector<Misreading> list_misreadings(const Exercise& exercise, const Dfa& target,
                                         const Limits& limits);

}  // namespace deltahat
