// A dash with no space after it, as in `-A`: the mark of a list's item, or the start of a word.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "grader/formats/yaml/values.hpp"

namespace deltahat {

// Each offset is that of a line's first character, where a value or an item may stand.
class TightDashes {
 public:
  TightDashes(std::string_view text, bool may_start_word, std::vector<Finding>& findings)
      : text_(text), may_start_word_(may_start_word), findings_(findings) {}

  bool starts_item(std::size_t at, Topic topic) const;
  // The dash's length if it starts an item, with a note; else 0. Throws InputError where the lines
  // are a list, but the dash may also belong to the value.
  std::size_t take(std::size_t at, Topic topic, bool after_item);

 private:
  std::size_t length_at(std::size_t at, Topic topic) const;
  bool is_state_name(std::size_t at) const;
  bool has_dash_below(std::size_t at, Topic topic) const;

  std::string_view text_;
  bool may_start_word_;
  std::vector<Finding>& findings_;
  mutable std::optional<std::unordered_set<std::string_view>> dashed_names_;  // found on first use
  bool noted_ = false;
};

}  // namespace deltahat
