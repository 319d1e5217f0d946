#include "grader/exercise/notation/lists.hpp"

#include <algorithm>

#include "grader/base/text.hpp"

namespace deltahat {
namespace {

bool is_name_byte(char c) {
  return is_digit(c) || is_letter(c) || c == '\'' || static_cast<unsigned char>(c) >= 0x80;
}

}  // namespace

int bracket_step(std::string_view text, std::size_t at) {
  const char c = text[at];
  if (c == '{' || c == '(' || c == '[') return 1;
  if (c == '}' || c == ')' || c == ']') return -1;
  if (c == '<' || c == '>') {
    const bool after_name = at > 0 && is_name_byte(text[at - 1]);
    const bool before_name = at + 1 < text.size() && is_name_byte(text[at + 1]);
    if (c == '<') return before_name && !after_name ? 1 : 0;
    return after_name && !before_name ? -1 : 0;
  }
  if (static_cast<unsigned char>(c) < 0xE0) return 0;
  const std::string_view wide = text.substr(at, 3);
  if (wide == "⟨" || wide == "\u3008") return 1;
  return wide == "⟩" || wide == "\u3009" ? -1 : 0;
}

std::vector<std::string_view> split_outside_brackets(std::string_view text,
                                                     std::string_view separators) {
  std::vector<std::size_t> cuts;
  std::vector<std::size_t> open;  // for each open `<`, the number of cuts before it
  int depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const int step = bracket_step(text, i);
    if (step == 0 || (text[i] != '<' && text[i] != '>')) {
      depth = std::max(depth + step, 0);
      if (depth == 0 && separators.find(text[i]) != separators.npos) cuts.push_back(i);
    } else if (depth == 0 && step > 0) {
      open.push_back(cuts.size());
    } else if (depth == 0 && !open.empty()) {
      // Only now is the `<` known to be a bracket: a state may well be called `<2`.
      cuts.resize(open.back());
      open.pop_back();
    }
  }
  std::vector<std::string_view> parts;
  std::size_t begin = 0;
  for (const std::size_t cut : cuts) {
    parts.push_back(trim(text.substr(begin, cut - begin)));
    begin = cut + 1;
  }
  parts.push_back(trim(text.substr(begin)));
  return parts;
}

std::vector<std::string_view> listed_parts(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts = split_outside_brackets(text, separators);
  std::erase(parts, "");
  return parts;
}

std::vector<Node> read_list(const Node& node) {
  if (node.is_list()) return node.items;
  if (node.is_empty()) return {};
  if (node.is_scalar()) {
    if (node.quoted) return {node};
    if (node.text == "∅") return {};
    // Brackets enclose nothing here, since they may be symbols.
    std::vector<std::string_view> items;
    for (const std::string_view part : split(node.text, ',')) {
      if (!trim(part).empty()) items.push_back(trim(part));
    }
    return scalar_parts(node, items);
  }
  std::vector<Node> members;
  for (const Entry& entry : node.entries) {
    if (!entry.value.is_empty()) return {node};
    members.push_back(entry.key);
  }
  return members;
}

// A place never reaches past the end of its line.
bool spans_lines(const Node& node) {
  return !node.quoted && trim(node.text).find_first_of(" \n") != std::string_view::npos &&
         node.place.length > 0 && node.place.length < count_code_points(node.text);
}

std::vector<Node> scalar_parts(const Node& node, const std::vector<std::string_view>& parts) {
  const bool folded = spans_lines(node);
  std::vector<Node> scalars;
  const char* counted_to = node.text.data();
  std::uint32_t offset = 0;
  for (const std::string_view part : parts) {
    offset += count_code_points({counted_to, static_cast<std::size_t>(part.data() - counted_to)});
    counted_to = part.data();
    Place place{node.place.line};
    if (node.place.column != 0 && (!folded || offset < node.place.length)) {
      place.column = node.place.column + offset + (node.quoted ? 1 : 0);
      place.length = count_code_points(part);
      if (folded) place.length = std::min(place.length, node.place.length - offset);
    }
    scalars.push_back(Node::scalar(std::string(part), place));
  }
  return scalars;
}

}  // namespace deltahat
