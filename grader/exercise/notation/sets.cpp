#include "grader/exercise/notation/sets.hpp"

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/exercise/notation/lists.hpp"

namespace deltahat {
namespace {

// In lower case. The names come first.
constexpr std::string_view empty_set_spellings[] = {
    "∅",       "Ø",          "ø",        "⌀",     "ϕ",         "φ",    "Φ",
    "phi",     "\\emptyset", "emptyset", "empty", "empty set", "none", "null",
    "nothing", "~",          "-",        "--",    "–",         "—",    "−"};

auto empty_set_spelling(std::string_view text) {
  return std::find(std::begin(empty_set_spellings), std::end(empty_set_spellings),
                   ascii_lower(text));
}

}  // namespace

bool means_empty_set(std::string_view text) {
  return empty_set_spelling(text) != std::end(empty_set_spellings);
}

bool names_empty_set(std::string_view text) {
  return empty_set_spelling(text) < empty_set_spelling("none");
}

std::string set_name(std::vector<std::string> members) {
  if (members.empty()) return "∅";
  sort_unique(members, natural_less);
  return "{" + join(members, ",") + "}";
}

std::string set_in_prose(std::vector<std::string> members) {
  return members.empty() ? "∅" : "{" + join(naturally_sorted(std::move(members)), ", ") + "}";
}

std::optional<std::vector<std::string>> set_members(std::string_view name) {
  name = trim(name);
  if (name == "∅") return std::vector<std::string>();
  if (!name.starts_with('{') || !name.ends_with('}')) return std::nullopt;
  const std::string_view inside = name.substr(1, name.size() - 2);
  int depth = 0;  // members may be sets or pairs themselves, but `{A},{B}` is no set
  for (const char c : inside) {
    if (c == '{' || c == '(') ++depth;
    if ((c == '}' || c == ')') && --depth < 0) break;
  }
  if (depth != 0) return std::nullopt;
  const auto members = listed_parts(inside);
  return std::vector<std::string>(members.begin(), members.end());
}

std::string canonical_state_name(std::string_view name) {
  auto members = name.starts_with('{') ? set_members(name) : std::nullopt;
  return members ? set_name(std::move(*members)) : std::string(name);
}

}  // namespace deltahat
