// Pieces of output that several of the student's commands show.
#pragma once

#include <string>

#include "grader/cli/workspace.hpp"
#include "grader/views/json.hpp"
#include "grader/views/terminal.hpp"

namespace deltahat::cli {

// "★★☆☆☆", or nothing for an unrated exercise.
std::string stars_text(int stars);
// The heading and the statement.
std::string exercise_text(const Exercise& exercise, Style style);
// "Hint 1 of 3: …", for the index 0.
std::string hint_text(const Exercise& exercise, std::size_t index);
// What `show --json` prints, with the hints and the spec's text if they are asked for.
Json shown_json(const Exercise& exercise, bool with_hints, bool with_spec);
// "[####------] 12 of 104 solved".
std::string progress_bar(const Workspace& workspace, Style style);
// An argument as it must be typed in a shell.
std::string shell_word(const std::string& text);

}  // namespace deltahat::cli
