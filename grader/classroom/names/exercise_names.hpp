// Which exercise a name stands for.
//
// A name is cut into runs of letters and runs of digits, so case, accents, separators and leading
// zeros do not count, and `q10` never contains `q1`. An id or alias must equal whole runs.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/exercise/assignment.hpp"

namespace deltahat::classroom {

struct NameMatch {
  std::vector<std::size_t> exercises;  // by position in the assignment; several if ambiguous
  // What the name means if its ending is a copy's number after all: `q1` for `q1-1.jff`, in an
  // assignment that has both.
  std::optional<std::size_t> as_copy;
  // The text on either side of the match, which may be a student's name.
  std::string before;
  std::string after;
};

// A name without the mark of a repeated upload: `q1-2.jff`, `q1 (2).jff`, `q1_v2.jff`.
struct CopyName {
  std::string original;
  std::int64_t number = 0;  // 0 for the original itself
};
CopyName read_copy_name(std::string_view name);

class ExerciseNames {
 public:
  // `assignment` must outlive it.
  explicit ExerciseNames(const Assignment& assignment);

  const Assignment& assignment() const { return assignment_; }
  // The exercise whose id or alias is the whole of `text`.
  std::optional<std::size_t> exercise_named(std::string_view text) const;
  // The same, or the only one of that number.
  std::optional<std::size_t> exercise_named_or_numbered(std::string_view text) const;
  // The same for an `exercise:` key, under which students also write a title or the spec's path.
  std::optional<std::size_t> exercise_of_key(std::string_view key) const;
  std::vector<std::size_t> exercises_titled(std::string_view text) const;
  // `path` is the file's name after those of the student's own folders, which count where the
  // file's name says nothing.
  NameMatch match(const std::vector<std::string>& path, std::string_view student) const;

 private:
  struct Known {
    std::size_t exercise = 0;
    std::string exact;  // with its leading zeros, which tell `ends-01` from `ends-1`
  };
  struct Reading;

  Reading read(std::string_view stem, std::string_view student) const;
  NameMatch match_name(std::string_view name, std::string_view student) const;
  std::vector<std::size_t> exercises_for(const std::string& key, const std::string& exact) const;
  bool has_numbered_parts(const std::string& key) const;

  const Assignment& assignment_;
  std::map<std::string, std::size_t, std::less<>> ids_;
  std::map<std::string, std::vector<Known>> known_;
  std::size_t longest_key_ = 0;
};

// The exercises that a name stands for by a number alone, as `3.yaml`, `Question 3.yaml` and
// `hw1_3.yaml` do for q3. `numbers_copies` is as in Lms.
struct NumberMatch {
  std::vector<std::size_t> exercises;  // several if ambiguous
  bool is_other_question = false;      // the exercises have numbers, and none has this one
};
NumberMatch match_number(const Assignment& assignment, std::string_view name,
                         std::string_view student, bool numbers_copies);

}  // namespace deltahat::classroom
