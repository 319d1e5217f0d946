// One text with the answers to several exercises.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/classroom/names/exercise_names.hpp"

namespace deltahat::classroom {

struct Piece {
  std::string text;  // after empty lines, so that each line keeps its number
  std::optional<std::size_t> exercise;
  bool has_asides = false;  // lines that are no part of an answer: prose, or an unknown heading
  bool is_loose = false;  // nothing in the file is plainly an answer, so it may be a list of notes
};

// It is cut by lines, and not parsed, so a slip in one answer costs no other. Each answer has its
// `exercise:` key, or stands under a key or heading that names its exercise. The result is empty
// for a text of one answer, and absent for one of several that cannot be told apart, or far too
// many.
std::optional<std::vector<Piece>> pieces_of(std::string_view text, const std::string& file_name,
                                            const ExerciseNames& names);

// Whether a line of `text` has a key under which an answer stands, such as `transitions:`.
bool has_content_key(std::string_view text);
// A workspace that is handed in whole has the exercises' own files, under the answers' names.
bool is_spec(std::string_view bytes);

}  // namespace deltahat::classroom
