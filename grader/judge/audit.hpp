// Faults of an exercise itself, for its author.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grader/judge/task.hpp"

namespace deltahat {

struct Audit {
  const Task& task;
  std::vector<Finding> findings;

  // Each points at a key of the spec.
  void error(Code code, std::string_view key, std::string message);
  void warn(Code code, std::string_view key, std::string message);
};

// An empty or universal language, a misclassified example, a `max_states` that cannot be met, and
// what the exercise's kind looks for. Throws LimitReached.
std::vector<Finding> audit(const Exercise& exercise, const Limits& limits);

}  // namespace deltahat
