// Where one item of a written list ends and the next begins.
#pragma once

#include <string_view>
#include <vector>

#include "grader/exercise/document.hpp"

namespace deltahat {

// 1 where a bracket opens at `at`, -1 where one closes, else 0. `<` and `>` count only where they
// hug a name, as in `<p,q>`.
int bracket_step(std::string_view text, std::size_t at);
// The parts between those `separators` that no bracket encloses, trimmed, as views into `text`.
std::vector<std::string_view> split_outside_brackets(std::string_view text,
                                                     std::string_view separators = ",");
// The same without the empty ones.
std::vector<std::string_view> listed_parts(std::string_view text,
                                           std::string_view separators = ",");

// The items of `[a, b]`, `{a, b}` or an unquoted `a, b`; none for an empty value, `∅` or `{}`; else
// the node alone.
std::vector<Node> read_list(const Node& node);
// Whether unquoted text goes on over further lines. YAML joins them with spaces.
bool spans_lines(const Node& node);
// A scalar for each of `parts`, which are views into the node's text, in order. One that lies
// beyond the node's first line has only that line for its place.
std::vector<Node> scalar_parts(const Node& node, const std::vector<std::string_view>& parts);
// Unknown for such a part, since that line shows another.
inline Place own_place(const Node& node) { return node.place.column == 0 ? Place{} : node.place; }

}  // namespace deltahat
