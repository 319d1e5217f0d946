// An assignment as files that stand alone: for the students, or for a hosted grader.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "grader/classroom/input/archive.hpp"
#include "grader/exercise/assignment.hpp"

namespace deltahat::classroom {

// Whether any answer with the right language will do, so that the language can be sealed.
bool is_design(const Exercise& exercise);

// exercises/assignment.yaml and a spec for each exercise, without comments or named files.
std::vector<NamedFile> exercise_files(const Assignment& assignment);

struct Handout {
  std::vector<std::string> files;  // the paths written; the last is the best problem sheet
  bool has_pdf = false;
  std::vector<Finding> findings;
};
// What students may have: hints only at the `full` feedback level, and, if `sealed`, a salted hash
// and sample words in place of each design exercise's language. Nobody's edits are overwritten.
Handout write_handout(const Assignment& assignment, const std::filesystem::path& folder,
                      bool sealed, bool with_pdf, const Limits& limits);

// A warning for each way in which a student could get an answer without doing the exercise.
std::vector<Finding> answers_within_reach(const Assignment& assignment, bool sealed,
                                          const Limits& limits);

// A warning if `assignment` is a sealed copy, which is no good for grading.
std::optional<Finding> sealed_copy_warning(const Assignment& assignment);

// The zip to upload to Gradescope. `program` is the bytes of a static deltahat.
std::string autograder_zip(const Assignment& assignment, std::string program, const Limits& limits);

// The exercises, to print.
std::string problem_sheet_html(const Assignment& assignment, std::vector<Finding>& findings);
// By LuaLaTeX. An InputError says why there is none.
std::string problem_sheet_pdf(const Assignment& assignment);

}  // namespace deltahat::classroom
