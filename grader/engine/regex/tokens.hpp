// Cuts a regular expression into tokens. All that differs between their spellings is in this class.
//
// Operators that the syntax defines need a backslash to be symbols. The other signs that books use,
// such as · for concatenation and Σ for any symbol, yield to an alphabet that has them.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/engine/regex/regex.hpp"

namespace deltahat {

struct RegexToken {
  enum class Kind { end, atom, either, then, repeat, open, close };

  Kind kind = Kind::end;
  Regex regex;  // an atom, or a repeat that has no operand yet
  std::string_view text;
};

inline bool is_sign_in(std::string_view character, std::string_view characters) {
  return !character.empty() && characters.find(character) != std::string_view::npos;
}

class RegexLexer {
 public:
  RegexLexer(std::string_view text, RegexSyntax syntax, Alphabet& alphabet, const Limits& limits,
             Place origin, std::vector<Finding>* guesses);

  RegexToken next();

  // `part` must be a view into the expression.
  Place place_of(std::string_view part) const;
  [[noreturn]] void fail(std::string_view part, Code code, const std::string& message,
                         const std::string& on_page = "") const;
  // A clause that offers POSIX syntax for the sake of `sign`, or "" if that would do harm.
  std::string posix_advice(std::string_view sign) const;
  bool is_declared(std::string_view name) const;

 private:
  using Kind = RegexToken::Kind;

  static RegexToken atom_token(Regex regex) { return {Kind::atom, std::move(regex)}; }
  static RegexToken repeat_token(std::uint32_t at_least, std::uint32_t at_most = Regex::unbounded) {
    return {Kind::repeat, {Regex::Op::repeat, 0, {}, at_least, at_most}};
  }

  std::string_view peek() const;
  std::string_view take();
  bool take(std::string_view expected);
  void skip_spaces();
  std::string_view token_so_far() const;
  void guess(Finding finding);  // about that token, once
  void count_size(std::uint64_t size);
  std::uint32_t checked_count(std::uint64_t count) const;

  RegexToken read_token();
  std::optional<RegexToken> operator_token(std::string_view sign);
  RegexToken close_token(char opening);
  void reject_foreign_operator() const;
  void refuse_shorthand_class() const;
  Regex read_escape();
  Regex read_symbol();

  // The longest symbol of the given alphabet that `text` begins with, or "".
  std::string_view declared_symbol_in(std::string_view text) const;
  std::string_view declared_symbol_ahead() const { return declared_symbol_in(rest_); }
  bool is_spelt_in_symbols(std::string_view part) const;

  // posix.cpp
  void skip_anchors();
  std::optional<RegexToken> read_posix_operator();
  Regex read_class();
  std::string_view read_class_member();
  void add_range(std::string_view first, std::string_view last, std::vector<Symbol>& members);
  Regex read_bounds();
  std::optional<std::uint32_t> read_count();

  // typed.cpp. Where a spec's expression implies its alphabet, nearly any sign may be a symbol.
  bool is_lenient() const { return declared_ > 0 || guesses_ != nullptr; }
  void unwrap();
  std::string_view command_ahead() const;
  void skip_layout();
  std::optional<RegexToken> read_typed_notation();
  std::optional<RegexToken> read_other_sign(std::string_view sign);
  std::optional<RegexToken> read_set_sign(std::string_view sign);
  std::optional<RegexToken> read_power();
  std::optional<RegexToken> read_letter_for_sign();

  std::string_view text_;
  std::string_view rest_;
  const char* token_begin_;
  RegexSyntax syntax_;
  Alphabet& alphabet_;
  Symbol declared_;                          // how many symbols the alphabet came with
  std::vector<std::size_t> symbol_lengths_;  // theirs, in bytes, descending
  const Limits& limits_;
  Place origin_;
  std::vector<Finding>* guesses_;
  std::uint64_t size_ = 0;
  std::string brackets_;            // those that are open
  bool starts_alternative_ = true;  // of the whole expression, not of a group
  bool follows_operand_ = false;
  bool is_math_ = false;  // it stood between dollars or the like
  bool is_latex_ = false;
  bool has_sets_ = false;
};

// Whether a symbol that starts with this character needs a backslash in textbook syntax.
bool is_regex_operator(std::string_view character);

[[noreturn]] void refuse_regex_size(const Limits& limits, Place place = {});

}  // namespace deltahat
