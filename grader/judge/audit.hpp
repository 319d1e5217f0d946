// Faults of an exercise itself, for its author.
#pragma once

#include <string_view>
#include <vector>

#include "grader/judge/task.hpp"

namespace deltahat {

struct Audit {
  const Task& task;
  std::vector<Finding> findings;

  // It is made to point at that key of the spec.
  void add(std::string_view key, Finding finding);
};

// An empty or universal language, a misclassified example, a `max_states` that cannot be met, and
// what the exercise's kind looks for. Throws LimitReached.
std::vector<Finding> audit(const Exercise& exercise, const Limits& limits);

}  // namespace deltahat
