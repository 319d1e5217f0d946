// The replies to an exercise's questions, however they are written.
#pragma once

#include <vector>

#include "grader/exercise/exercise.hpp"

namespace deltahat {

// One node for each question, without its number or the repeated question; an empty one where
// there is no answer. Throws InputError.
std::vector<Node> answers_by_question(const Node& node, const Exercise& exercise);
std::optional<bool> read_yes_or_no(const Node& node);

}  // namespace deltahat
