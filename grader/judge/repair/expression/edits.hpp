// Everything that counts as one change to an expression. docs/feedback.md lists them.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "grader/judge/repair/expression/stock.hpp"

namespace deltahat::regex_repair {

struct Change {
  enum class Topic : std::uint8_t { repeat, grouping, joint, piece, gap_before, gap_after, cases };

  Topic topic = Topic::piece;
  std::size_t begin = 0, end = 0;  // the tokens that it is about, before the change
  bool only_adds_words = false;
};

// It is given the changed tokens, which it must still `link`, and returns whether to go on.
using Trial = std::function<bool(const Change&, Tokens&)>;

// The commonest slips come first. Without `may_add_words`, changes that only do that are left out.
void for_each_change(const Tokens& tokens, const std::vector<Atom>& atoms, const Stock& stock,
                     bool may_add_words, const Trial& trial);

}  // namespace deltahat::regex_repair
