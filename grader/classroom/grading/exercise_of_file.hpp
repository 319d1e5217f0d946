// Which exercise each of a student's files is for.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grader/classroom/students/hand_ins.hpp"

namespace deltahat::classroom {

// Why a file is not graded.
struct Refusal {
  Code code{};
  std::string reason;
  bool needs_attention = false;       // a grade may be wrong until the instructor has looked
  std::vector<std::size_t> at_stake;  // the exercises whose grade that is; empty for any
};

struct Route {
  const Upload* upload = nullptr;
  std::optional<std::size_t> exercise;
  Refusal refusal;  // if there is no exercise
  // Its name says this exercise, and its `exercise:` key, which decided, says another.
  std::optional<std::size_t> named_as;
};

std::vector<Route> route_uploads(const HandIn& hand_in, const Assignment& assignment,
                                 const ExerciseNames& names);

}  // namespace deltahat::classroom
