// AT&T text, as OpenFst, foma and HFST write it: a line `source target label [label]` for each move
// and a line `state` for each accepting state. States are numbers, and the first source is the
// start.
#pragma once

#include <string_view>

namespace deltahat {

inline constexpr std::string_view att_epsilon = "@0@";
// HFST's spellings of what would part the fields.
inline constexpr std::string_view att_space = "@_SPACE_@";
inline constexpr std::string_view att_tab = "@_TAB_@";

}  // namespace deltahat
