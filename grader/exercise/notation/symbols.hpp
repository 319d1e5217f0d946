// Lists of symbols, which may leave some out, as `0, 1, …, 9` does.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/exercise/machine_builder.hpp"

namespace deltahat {

// The characters from `first` to `last`, if both are digits, or letters of one case, and in order.
std::vector<std::string> character_range(std::string_view first, std::string_view last);
// The members of `a-z`, `[a-z]` or `0..9`; none for any other text.
std::vector<std::string> written_range(std::string_view text);
bool is_ellipsis(std::string_view text);
// An ellipsis that is neither in quotes nor a symbol.
bool is_elision(const Node& symbol, const MachineBuilder& builder);

// What the dots at index `at` stand for, among `count` items whose texts `text_of` gives. Throws
// InputError unless they bridge a run of digits or letters.
std::vector<std::string> elided_at(std::size_t at, std::size_t count, Place place,
                                   const std::function<std::string(std::size_t)>& text_of);

// The trimmed parts between commas, with each ellipsis written out.
std::vector<std::string> comma_listed_symbols(std::string_view text, Place place);

// The symbols under a file's `alphabet` key, with ranges written out and without ε.
void read_declared_alphabet(const Node& alphabet, MachineBuilder& builder);

}  // namespace deltahat
