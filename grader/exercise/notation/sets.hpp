// How a set of states is written.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace deltahat {

// ∅, a look-alike, `phi`, `empty`, `none`, a dash and so on.
bool means_empty_set(std::string_view text);
// Those of them that are a name for it, and so for a row `∅`. A dash only says "no move".
bool names_empty_set(std::string_view text);

// "{q2,q10}": members once each, in natural order. The empty set is "∅".
std::string set_name(std::vector<std::string> members);
// "{q2, q10}" or "∅", for a message.
std::string set_in_prose(std::vector<std::string> members);
// The members of a name written as a set, in any order and spacing; nothing for any other name.
std::optional<std::vector<std::string>> set_members(std::string_view name);
// A set as `set_name` spells it; any other name as it is.
std::string canonical_state_name(std::string_view name);

}  // namespace deltahat
