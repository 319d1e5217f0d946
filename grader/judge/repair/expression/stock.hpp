// What a change may bring into an expression.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "grader/judge/repair/expression/notation.hpp"

namespace deltahat::regex_repair {

struct Stock {
  std::vector<std::uint16_t> symbols;  // atoms of one symbol
  std::vector<std::uint16_t> choices;  // atoms of several: Σ, and the classes that the student uses
  // For each class, those with a symbol more or less.
  std::map<std::uint16_t, std::vector<std::uint16_t>> near_classes;
  std::uint16_t any_symbol = 0;
  Tokens missed_word;
  bool is_posix = false;
};

// The symbols of the group that opens at `at`, if it is like (a + b). Otherwise none.
std::vector<Symbol> plain_choice(const Tokens& tokens, std::size_t at,
                                 const std::vector<Atom>& atoms);

// Of a large alphabet it takes the symbols of the two counterexamples first, as the likeliest to be
// needed. `notation` gains the atoms.
Stock take_stock(Notation& notation, Symbol symbols, RegexSyntax syntax, const Word& missed,
                 const Word& surplus);

}  // namespace deltahat::regex_repair
