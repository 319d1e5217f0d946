// Which folders of a download hold students, and which are a student's own.
#pragma once

#include <map>

#include "grader/classroom/input/download.hpp"
#include "grader/classroom/names/exercise_names.hpp"

namespace deltahat::classroom {

struct Wrapper {
  bool is_section = false;  // else it holds the whole class
  bool doubtful = false;    // it may be one student's after all
};
using Wrappers = std::map<const Item*, Wrapper>;

// The children of `folder` that are no student's own, but hold students.
Wrappers wrappers_in(const Item& folder, bool is_section, const ExerciseNames& names);

}  // namespace deltahat::classroom
