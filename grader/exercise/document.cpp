#include "grader/exercise/document.hpp"

#include <utility>

#include "grader/base/ranges.hpp"

namespace deltahat {

const Node* Node::find(std::string_view key) const {
  for (const Entry& entry : entries) {
    if (entry.key.is_scalar() && entry.key.text == key) return &entry.value;
  }
  return nullptr;
}

bool Node::has_pairs() const { return !all_of(entries, &Entry::is_bare); }

Node Node::scalar(std::string text, Place place) {
  return {.type = Type::scalar, .place = place, .text = std::move(text)};
}

}  // namespace deltahat
