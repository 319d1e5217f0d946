// An expression as the student wrote it: its syntax tree laid out as a row of tokens, brackets and
// all. An edit to the tree is a splice in the row, and all that it leaves alone keeps its spelling.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "grader/exercise/answer.hpp"

namespace deltahat::regex_repair {

struct Token {
  enum class Kind : std::uint8_t { atom, either, open, close, repeat };
  static constexpr std::uint16_t none = UINT16_MAX;

  Kind kind = Kind::atom;
  std::uint16_t atom = 0;
  std::uint16_t at_least = 0, at_most = none;  // of a repeat
  std::uint16_t source = none;                 // which of the student's tokens it is
  std::uint16_t width = 1;  // of an opening bracket: the tokens of its group, itself included
};
using Tokens = std::vector<Token>;

// Sets the widths. False unless the tokens spell an expression.
bool link(Tokens& tokens);

// What a leaf matches: one of some symbols, or ε. All foreign symbols share the first free number.
struct Atom {
  std::vector<Symbol> symbols;  // ascending
  std::string spelling;
};

// A part of the expression's text.
struct Excerpt {
  std::string_view text;
  Place place;
};

class Notation {
 public:
  static constexpr std::uint16_t nothing = 0, empty_word = 1;  // atoms

  // `expression` parses, and outlives this. New tokens are spelt in `syntax`.
  Notation(const Expression& expression, const Alphabet& own, RegexSyntax syntax,
           const Limits& limits);

  // Empty if the expression is too long to edit.
  const Tokens& written() const { return written_; }
  const std::vector<Atom>& atoms() const { return atoms_; }
  std::uint16_t atom_for(std::vector<Symbol> symbols);

  Expression expression_of(const Tokens& tokens) const;
  // From one of the student's tokens to another, both included.
  Excerpt excerpt(std::uint16_t first, std::uint16_t last) const;

 private:
  struct Source {
    Excerpt excerpt;
    bool follows_gap = false;
    std::uint16_t atom = 0;
  };

  std::uint16_t read_atom(const Regex& leaf, std::string_view text);
  std::string symbol_spelling(Symbol symbol) const;
  std::string spelling(const Token& token) const;
  std::string with_repeat(std::string operand, bool is_group, const Token& repeat) const;

  const Expression& expression_;
  const Alphabet& own_;
  RegexSyntax syntax_;
  std::string union_sign_;
  bool writes_classes_ = false;
  Tokens written_;
  std::vector<Source> sources_;
  std::vector<Atom> atoms_;
};

}  // namespace deltahat::regex_repair
