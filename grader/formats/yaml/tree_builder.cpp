#include "grader/formats/yaml/tree_builder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "grader/base/ranges.hpp"
#include "grader/exercise/answer_keys.hpp"
#include "grader/exercise/terms/term.hpp"
#include "grader/formats/yaml/lookahead.hpp"

namespace deltahat {
namespace {

std::string repeated_key_advice(const Node& map, const Node& first, const Node& repeat) {
  const std::string& key = repeat.text;
  if (is_term_key(key) && !is_content_key(key)) {
    return fmt::format("To ask for both, write {{all: [{{{0}: …}}, {{{0}: …}}]}}.", key);
  }
  if (any_of(map.entries, &Entry::is_bare)) {
    return R"(If several symbols share a move, put them in quotes, as in `"0,1": A`.)";
  }
  const bool is_move = first.place.line == repeat.place.line && answer_key(key).empty() &&
                       map.find(key)->is_scalar();
  return fmt::format("Keep one, and put all that belongs to it there{}.",
                     is_move ? fmt::format(", as in `{}: [A, B]`", key) : "");
}

void refuse_repeated_keys(const Node& map) {
  std::vector<const Node*> keys;
  keys.reserve(map.entries.size());
  for (const Entry& entry : map.entries) {
    if (entry.key.is_scalar() && !entry.is_bare()) keys.push_back(&entry.key);
  }
  std::sort(keys.begin(), keys.end(), [](const Node* a, const Node* b) {
    const int order = a->text.compare(b->text);
    return order != 0 ? order < 0 : a < b;  // they lie in one array, in the file's order
  });
  const Node* first = nullptr;
  const Node* repeat = nullptr;
  for (std::size_t i = 1; i < keys.size(); ++i) {
    if (keys[i]->text != keys[i - 1]->text || (repeat != nullptr && repeat < keys[i])) continue;
    first = keys[i - 1];
    repeat = keys[i];
  }
  if (repeat == nullptr) return;
  throw InputError(Code::duplicate_key, repeat->place,
                   "`{}` is given twice: it is already on line {}. {}", repeat->text,
                   first->place.line, repeated_key_advice(map, *first, *repeat));
}

std::string_view advice_for(std::string_view complaint) {
  const auto mentions = [&](std::string_view word) {
    return complaint.find(word) != std::string_view::npos;
  };
  if (mentions("flow")) return "Look for a missing comma or bracket.";
  if (mentions("escape") || mentions("hex") || mentions("unicode")) {
    return "Inside double quotes a backslash is special: use single quotes instead.";
  }
  if (mentions("anchor") || mentions("alias")) {
    return "YAML takes `*` and `&` for an alias and an anchor: put the text in quotes.";
  }
  return "Each line is `key: value`, and lines that belong together have the same indentation. "
         "Text with a colon in it goes in quotes.";
}

}  // namespace

std::uint64_t deepest_nesting(const Limits& limits) {
  return std::min<std::uint64_t>(limits.nesting, 400);
}

LimitReached too_deep(const Limits& limits, Place place) {
  return {Code::too_deep, place, "This file is nested more than {} levels deep.{}",
          deepest_nesting(limits),
          deepest_nesting(limits) == limits.nesting ? " A larger --max-nesting allows more." : ""};
}

TreeBuilder::TreeBuilder(const Rewrite& yaml, const Limits& limits)
    : yaml_(yaml), text_(yaml.text()), limits_(limits), places_(yaml.source()) {}

Place TreeBuilder::place_of(std::size_t begin, std::size_t end) {
  return places_.span(yaml_.origin(begin), yaml_.origin(end));
}

std::size_t TreeBuilder::skip_properties(std::size_t offset) const {
  while (offset < text_.size() && (text_[offset] == '&' || text_[offset] == '!')) {
    offset = text_.find_first_not_of(" \n", text_.find_first_of(" \n", offset));
  }
  return std::min(offset, text_.size());
}

void TreeBuilder::begin_document(std::size_t offset) {
  // yaml-cpp begins document after document at a token that it cannot place.
  if (document_ == offset) fail(offset, "");
  document_ = offset;
  anchors_.clear();
}

void TreeBuilder::scalar(std::size_t offset, std::string text, std::size_t anchor) {
  const std::size_t begin = skip_properties(offset);
  const std::string_view first = text_.substr(begin, 1);
  const bool in_quotes = first == "\"" || first == "'";
  last_end_ = begin + (first == "|" || first == ">" ? 1 : text.size());
  if (in_quotes) last_end_ = straight_quote_end(text_, begin, text_.size()).value_or(begin);
  Node node = Node::scalar(std::move(text), place_of(begin, last_end_));
  node.quoted = in_quotes && quote_length(yaml_.source(), yaml_.origin(begin)) > 0;
  add(std::move(node), anchor);
}

void TreeBuilder::empty(std::size_t offset, std::size_t anchor) {
  Node node;
  if (!open_.empty() && open_.back().awaits_value) {
    const std::size_t next = text_.find_first_not_of(' ', last_end_);
    const bool colon = next != std::string_view::npos && text_[next] == ':';
    node.place = colon ? place_of(next, next + 1) : open_.back().node.entries.back().key.place;
    if (colon) last_end_ = next + 1;
  } else {
    node.place = place_of(offset, offset);
  }
  add(std::move(node), anchor);
}

void TreeBuilder::alias(std::size_t offset, std::size_t anchor) {
  last_end_ = std::min(text_.find_first_of(" \n,]}", offset), text_.size());
  const Place place = place_of(offset, last_end_);
  const auto original = anchors_.find(anchor);
  if (original == anchors_.end()) {
    throw InputError(Code::alias_loop, place,
                     "This alias stands inside the value that its anchor names, so it would never "
                     "end. Write the value out.");
  }
  charge_copy(original->second, open_.size(), place);
  Node copy = original->second;
  copy.place = place;
  add(std::move(copy), 0);
}

void TreeBuilder::charge_copy(const Node& node, std::size_t depth, Place place) {
  constexpr std::size_t bytes_per_value = 64;
  copied_ += 1 + node.text.size() / bytes_per_value;
  if (copied_ > limits_.alias_nodes) {
    throw LimitReached(Code::too_many_aliases, place,
                       "This file's anchors and aliases copy more than {} values. A "
                       "larger --max-alias-nodes allows more.",
                       limits_.alias_nodes);
  }
  if (depth > deepest_nesting(limits_)) throw too_deep(limits_, place);
  for (const Node& item : node.items) charge_copy(item, depth + 1, place);
  for (const Entry& entry : node.entries) {
    charge_copy(entry.key, depth + 1, place);
    charge_copy(entry.value, depth + 1, place);
  }
}

void TreeBuilder::open(Node::Type type, std::size_t offset, std::size_t anchor) {
  if (open_.size() >= deepest_nesting(limits_)) throw too_deep(limits_, place_of(offset, offset));
  open_.push_back({.node = {.type = type}, .begin = skip_properties(offset), .anchor = anchor});
  last_end_ = open_.back().begin + 1;
}

void TreeBuilder::close() {
  Open done = std::move(open_.back());
  open_.pop_back();
  Node& node = done.node;
  const std::size_t next = text_.find_first_not_of(" \n,", last_end_);
  const std::string_view brackets = node.is_map() ? "{}" : "[]";
  if (next != std::string_view::npos && text_.substr(done.begin, 1) == brackets.substr(0, 1) &&
      text_[next] == brackets[1]) {
    last_end_ = next + 1;
  }
  node.place = place_of(done.begin, last_end_);
  if (node.entries.size() > 1) refuse_repeated_keys(node);
  if (!anchors_.empty()) merge_aliased_maps(node);
  add(std::move(node), done.anchor);
}

// `<<: *row` brings in the entries of another map, apart from keys that this one has.
void TreeBuilder::merge_aliased_maps(Node& map) {
  const auto merge = find_if(map.entries, [](const Entry& entry) {
    return entry.key.text == "<<" && !entry.key.quoted && entry.value.is_map();
  });
  if (merge == map.entries.end()) return;
  Node other = std::move(merge->value);
  map.entries.erase(merge);
  std::set<std::string> own;
  for (const Entry& entry : map.entries) own.insert(entry.key.text);
  for (Entry& entry : other.entries) {
    if (own.count(entry.key.text) == 0) map.entries.push_back(std::move(entry));
  }
}

void TreeBuilder::add(Node node, std::size_t anchor) {
  if (anchor != 0) {
    charge_copy(node, 0, node.place);
    anchors_[anchor] = node;
  }
  if (open_.empty()) {
    if (node.is_empty()) return;
    if (!root_.is_empty()) {
      throw InputError(Code::several_documents, node.place,
                       "A second YAML document starts here. A file holds one: remove the `---` "
                       "line, or move the rest to a file of its own.");
    }
    root_ = std::move(node);
    return;
  }
  Open& parent = open_.back();
  if (parent.node.is_list()) return parent.node.items.push_back(std::move(node));
  if (parent.awaits_value) {
    parent.node.entries.back().value = std::move(node);
  } else {
    parent.node.entries.push_back({std::move(node), {}});
  }
  parent.awaits_value = !parent.awaits_value;
}

void TreeBuilder::fail(std::size_t offset, std::string_view complaint) {
  const std::size_t last = text_.find_last_not_of(" \n");
  offset = last == std::string_view::npos ? 0 : std::min(offset, last);
  Place place = place_of(offset, offset);
  place.length = 1;
  throw InputError(Code::bad_yaml, place, "This cannot be read as YAML. {}", advice_for(complaint));
}

}  // namespace deltahat
