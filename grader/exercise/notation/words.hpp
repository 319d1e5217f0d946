// Where one word of a written list ends and the next begins.
#pragma once

#include <vector>

#include "grader/engine/alphabet.hpp"
#include "grader/exercise/document.hpp"

namespace deltahat {

// A node for each word, as `read_list` gives them. Where symbols are single characters, unquoted
// text may also part its words by semicolons, spaces or lines. Throws InputError for an item that
// could be one word or several.
std::vector<Node> word_items(const Node& list, const Alphabet& alphabet);

}  // namespace deltahat
