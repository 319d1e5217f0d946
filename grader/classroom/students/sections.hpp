// Which folders of a download hold students, and which are a student's own.
#pragma once

#include <cstdint>
#include <vector>

#include "grader/classroom/input/download.hpp"
#include "grader/classroom/names/exercise_names.hpp"

namespace deltahat::classroom {

struct Wrapper {
  enum class Kind : std::uint8_t { whole_class, section };

  const Item* folder = nullptr;
  Kind kind = Kind::whole_class;
  bool doubtful = false;  // it may be one student's after all
};

// The children of `folder` that are no student's own, but hold students.
std::vector<Wrapper> wrappers_in(const Item& folder, bool is_section, const ExerciseNames& names);

}  // namespace deltahat::classroom
