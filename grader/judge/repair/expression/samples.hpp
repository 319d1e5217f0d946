// Words whose verdict is known, which rule out nearly every wrong edit before an automaton is
// built.
//
// They lie end to end in machine words, a bit for each position, so an expression runs on about ten
// at once, straight from its tokens: reading a symbol is a mask and a shift, as in Shift-And
// (Baeza-Yates and Gonnet, 1992).
#pragma once

#include <cstdint>
#include <vector>

#include "grader/judge/repair/expression/notation.hpp"

namespace deltahat::regex_repair {

class Samples {
 public:
  struct Errors {
    int wrongly_accepted = 0, wrongly_rejected = 0;

    int total() const { return wrongly_accepted + wrongly_rejected; }
    bool operator==(const Errors&) const = default;
  };

  // `atoms` must not change while this is in use.
  explicit Samples(const std::vector<Atom>& atoms) : atoms_(atoms) {}

  // A word that does not fit into a machine word is left out.
  void add(const Word& word, bool wanted);
  bool all_pass(const Tokens& tokens);
  Errors errors(const Tokens& tokens);

  // A unit is about one token visited. Past `most_work`, results mean nothing.
  std::uint64_t work = 0, most_work = 0;
  bool is_spent() const { return work > most_work; }

 private:
  using Bits = std::uint64_t;

  struct Pack {
    std::vector<Bits> reads;  // for each atom, the positions before a symbol that it matches
    Bits starts = 0, wanted_ends = 0, unwanted_ends = 0;
    std::size_t used = 0;
  };

  Bits ends(const Pack& pack, const Tokens& tokens);
  Bits through_alternatives(const Token* at, const Token* end, Bits from);
  Bits through_factor(const Token* at, const Token* end, Bits from);

  const std::vector<Atom>& atoms_;
  std::vector<Pack> packs_;
  const Bits* reads_ = nullptr;  // of the pack being run
};

}  // namespace deltahat::regex_repair
