// Typed reading of a document tree. Whatever does not fit throws an InputError at its place.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/exercise/notation/lists.hpp"

namespace deltahat {

// A map with a fixed set of keys. Keys match in any letter case, with `-` or a space for `_`.
// An unknown key is an error that suggests the nearest known one; so is a key given twice.
class Fields {
 public:
  // Each of `keys` is a name and its synonyms: "accept|final|accepting". `what` names the map in
  // messages: "an exercise". `map` must outlive this object.
  Fields(const Node& map, std::string what, const std::vector<std::string_view>& keys);

  // Null if the key is absent. `key` is the first of its synonyms.
  const Node* find(std::string_view key) const;
  const Node& require(std::string_view key) const;
  Place key_place(std::string_view key) const;
  bool flag(std::string_view key, bool otherwise) const;
  std::optional<std::uint32_t> count(std::string_view key, std::uint32_t least) const;
  // From now on it is as if absent.
  void drop(const std::string& key) { entries_.erase(key); }

 private:
  Place place_;
  std::string what_;
  std::map<std::string, const Entry*, std::less<>> entries_;
};

// A key as Fields compares it.
std::string plain_key(std::string_view key);

// In these, `what` names the value in messages: "points".
const std::string& read_text(const Node& node, std::string_view what);
bool read_flag(const Node& node, std::string_view what);
std::int64_t read_integer(const Node& node, std::string_view what, std::int64_t least,
                          std::int64_t most);
double read_decimal(const Node& node, std::string_view what);
// The index of the node's text among `choices`.
std::size_t read_choice(const Node& node, std::string_view what,
                        const std::vector<std::string>& choices);

}  // namespace deltahat
