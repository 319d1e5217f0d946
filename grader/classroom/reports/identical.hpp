// Answers that are alike in more than their language. These are facts about files: a shared starter
// or a lecture's example can cause any of them.
#pragma once

#include <string_view>
#include <vector>

#include "grader/classroom/reports/common_mistakes.hpp"

namespace deltahat::classroom {

struct Identical {
  std::size_t exercise = 0;
  std::string_view in;     // as results.json spells it
  std::string_view words;  // after "the same"
  Group students;
};

// A short answer with the usual names is never listed, since independent work is often identical to
// the byte. Nor are the members of one group.
std::vector<Identical> identical_answers(const Grades& grades);

}  // namespace deltahat::classroom
