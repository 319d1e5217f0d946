// Regular expressions that share their parts, for state elimination, whose labels would otherwise
// be copied exponentially often. Equal expressions get one number, so an operation and the
// identities that tidy its result take constant time, and a label's size is known before it is
// written out.
#pragma once

#include <cstdint>
#include <vector>

#include "grader/engine/budget.hpp"
#include "grader/engine/interner.hpp"
#include "grader/engine/regex/regex.hpp"

namespace deltahat {

// Whatever makes an expression throws LimitReached if it is too large or too high.
class RegexPool {
 public:
  using Id = std::uint32_t;
  static constexpr Id nothing = 0;
  static constexpr Id empty_word = 1;

  RegexPool(const Limits& limits, Budget& budget);

  Id symbol(Symbol symbol);  // or `epsilon`
  Id either(Id left, Id right);
  Id sequence(Id left, Id right);
  Id star(Id body);

  // Symbols and operators, as written out.
  std::uint64_t size(Id id) const { return nodes_[id].size; }
  Regex tree(Id id) const;

 private:
  struct Node {
    Regex::Op op = Regex::Op::nothing;
    Id left = nothing;  // or the symbol, or a star's body
    Id right = nothing;
    bool has_empty_word = false;
    std::uint32_t height = 1;  // once chains of one operator are flattened
    std::uint64_t size = 1;
  };

  Id add(const Node& node);
  Id add_binary(Regex::Op op, Id left, Id right, bool has_empty_word);
  bool is_star_of(Id id, Id body) const;
  Id or_empty_word(Id id);
  Id without_empty_word(Id id) const;

  const Limits& limits_;
  Budget& budget_;
  Interner numbers_;
  std::vector<Node> nodes_;
};

}  // namespace deltahat
