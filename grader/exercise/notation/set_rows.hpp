// The rows whose names list members, found again however the members are spaced or ordered.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "grader/engine/automaton.hpp"
#include "grader/exercise/notation/lists.hpp"

namespace deltahat {

struct MemberList {
  // `{p, q}`; YAML's own `[p, q]`; the same as text, in quotes or in a table; `p, q`.
  enum class Notation : std::uint8_t { braces, list, brackets, bare };

  Notation notation;
  std::vector<std::string> names;

  // Any other text is a bare list of one.
  static MemberList of_text(std::string_view text);
  bool has_repeats() const;
};

class SetRows {
 public:
  void add(const MemberList& members, State row);
  // The row with these members, among those written in `notation`.
  std::optional<State> find(const MemberList& members, MemberList::Notation notation) const;
  bool has_any(MemberList::Notation notation) const;
  // Names such as `0,0`, or `0,1` beside `1,0`, are tuples, whose order counts.
  bool are_tuples() const { return are_tuples_; }

 private:
  std::unordered_map<std::string, State> as_written_;
  std::unordered_map<std::string, State> as_sets_;
  unsigned notations_ = 0;  // a bit for each
  bool are_tuples_ = false;
};

}  // namespace deltahat
