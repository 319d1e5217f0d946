// What a folder of a download is, going by the names in it.
#pragma once

#include <map>
#include <string>

#include "grader/classroom/input/download.hpp"
#include "grader/classroom/lms/lms.hpp"
#include "grader/classroom/names/exercise_names.hpp"

namespace deltahat::classroom {

// A folder or an archive, even one that could not be opened: it is still somebody's.
bool holds_files(const Item& item);
// Without an archive's extension.
std::string folder_name(const Item& item);

// The LMS that named this folder's children, if any.
const Lms* lms_of(const Item& folder);
// Whether an LMS's download lies in this folder or below it.
bool holds_download(const Item& folder);

struct Wrapper {
  bool is_section = false;  // else it holds the whole class
  bool doubtful = false;    // it may be one student's after all
};
using Wrappers = std::map<const Item*, Wrapper>;

// The children of `folder` that are no student's own, but hold students.
Wrappers wrappers_in(const Item& folder, bool is_section, const ExerciseNames& names);

}  // namespace deltahat::classroom
