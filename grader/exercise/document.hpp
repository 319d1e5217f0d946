// The one tree that YAML, JSON and XML become. Every scalar is text.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "grader/base/finding.hpp"

namespace deltahat {

struct Entry;

struct Node {
  // `empty` is a value left out, as in `accept:`; "" in quotes is a scalar.
  enum class Type : std::uint8_t { empty, scalar, list, map };

  Type type = Type::empty;
  bool quoted = false;  // the scalar's text starts one column after its place
  Place place;
  std::string text;
  std::vector<Node> items;
  std::vector<Entry> entries;  // in the file's order; `{B, C}` is a map whose values are empty

  bool is_empty() const { return type == Type::empty; }
  bool is_scalar() const { return type == Type::scalar; }
  bool is_list() const { return type == Type::list; }
  bool is_map() const { return type == Type::map; }
  // The value under a key spelt exactly so, or null.
  const Node* find(std::string_view key) const;

  // It has a `key: value`, as against only the members of `{B, C}`.
  bool has_pairs() const;

  static Node scalar(std::string text, Place place = {});
};

struct Entry {
  Node key;  // a scalar, or a set such as `{q0, q1}`
  Node value;

  // Written without a colon, like the members of `{B, C}`: the empty value has the key's place.
  bool is_bare() const { return value.is_empty() && value.place == key.place; }
};

}  // namespace deltahat
