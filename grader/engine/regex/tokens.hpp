// Cuts a regular expression into tokens. All that differs between the syntaxes' spellings is here.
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

class RegexLexer {
 public:
  RegexLexer(std::string_view text, RegexSyntax syntax, Alphabet& alphabet, const Limits& limits,
             Place origin);

  RegexToken next();

  // `part` must be a view into the expression.
  Place place_of(std::string_view part) const;
  [[noreturn]] void fail(std::string_view part, Code code, const std::string& message,
                         const std::string& on_page = "") const;

 private:
  std::string_view peek() const;
  std::string_view take();
  bool take(std::string_view expected);
  void skip_spaces();
  std::string_view token_so_far() const;

  void skip_anchors();
  RegexToken read_token();
  std::optional<RegexToken> read_latex();
  std::optional<RegexToken> read_operator();
  std::optional<RegexToken> read_posix_operator();
  std::optional<RegexToken> read_book_notation();
  void reject_foreign_operator() const;
  Regex read_escape();
  Regex read_class();
  std::string_view read_class_member();
  void add_range(std::string_view first, std::string_view last, std::vector<Symbol>& members);
  Regex read_bounds();
  std::optional<std::uint32_t> read_count();

  bool is_declared(std::string_view name) const;
  // The longest symbol of the given alphabet that comes next, or "".
  std::string_view declared_symbol_ahead() const;
  Regex read_symbol();
  void count_size(std::uint64_t size);

  std::string_view text_;
  std::string_view rest_;
  const char* token_begin_;
  RegexSyntax syntax_;
  Alphabet& alphabet_;
  Symbol declared_;                          // how many symbols the alphabet came with
  std::vector<std::size_t> symbol_lengths_;  // theirs, in bytes, descending
  const Limits& limits_;
  Place origin_;
  std::uint64_t size_ = 0;
  std::int64_t open_groups_ = 0;
  bool starts_alternative_ = true;  // of the whole expression, not of a group
};

// Whether a symbol that starts with this character needs a backslash in textbook syntax.
bool is_regex_operator(std::string_view character);

[[noreturn]] void refuse_regex_size(const Limits& limits, Place place = {});

}  // namespace deltahat
