// AT&T text, as OpenFst, foma and HFST write it: a line `source target label [label]` for each move
// and a line `state` for each accepting state. States are numbers, and the first source is the
// start. `write_att` is declared in write.hpp.
#pragma once

#include <string_view>
#include <vector>

#include "grader/exercise/answer.hpp"

namespace deltahat {

inline constexpr std::string_view att_epsilon = "@0@";
// HFST's spellings of what would part the fields.
inline constexpr std::string_view att_space = "@_SPACE_@";
inline constexpr std::string_view att_tab = "@_TAB_@";

// Judges by the first few lines only. A transition table with numbers for states is not taken.
bool looks_like_att(std::string_view text);

// States are named by their numbers, in ascending order. A file too large for a person to have
// written gets no places for its states and moves. Throws InputError.
Machine read_att(std::string_view text, const ReadContext& context, std::vector<Finding>& findings);

}  // namespace deltahat
