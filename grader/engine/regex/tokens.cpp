#include "grader/engine/regex/tokens.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/base/utf8.hpp"

namespace deltahat {
namespace {

using TokenKind = RegexToken::Kind;

// Keeps the search for the longest symbol cheap whatever the alphabet holds.
constexpr std::size_t longest_symbol_matched = 200;

bool is_one_of(std::string_view character, std::string_view characters) {
  return !character.empty() && characters.find(character) != std::string_view::npos;
}

bool is_regex_space(std::string_view character) { return is_one_of(character, " \t\r\n\u00A0"); }

RegexToken atom_token(Regex regex) { return {TokenKind::atom, std::move(regex)}; }

RegexToken repeat_token(std::uint32_t at_least, std::uint32_t at_most = Regex::unbounded) {
  return {TokenKind::repeat, {Regex::Op::repeat, 0, {}, at_least, at_most}};
}

}  // namespace

bool is_regex_operator(std::string_view character) {
  return is_regex_space(character) || is_one_of(character, "\\()*+|∪εϵλ∅∗⋆⁺·∘Øø⌀Σ?[]{}^");
}

void refuse_regex_size(const Limits& limits, Place place) {
  throw LimitReached(Code::regex_too_large, place,
                     "Written out in full, the expression has more than {} symbols "
                     "and operators. Shorten it, or raise --max-regex-size.",
                     limits.regex_size);
}

RegexLexer::RegexLexer(std::string_view text, RegexSyntax syntax, Alphabet& alphabet,
                       const Limits& limits, Place origin)
    : text_(text),
      rest_(text),
      token_begin_(text.data()),
      syntax_(syntax),
      alphabet_(alphabet),
      declared_(alphabet.size()),
      limits_(limits),
      origin_(origin) {
  for (const std::string& name : alphabet.names()) {
    if (name.size() <= longest_symbol_matched) symbol_lengths_.push_back(name.size());
  }
  std::sort(symbol_lengths_.begin(), symbol_lengths_.end(), std::greater<>());
  symbol_lengths_.erase(std::unique(symbol_lengths_.begin(), symbol_lengths_.end()),
                        symbol_lengths_.end());
}

Place RegexLexer::place_of(std::string_view part) const {
  if (!origin_.known()) return {};
  const std::string_view before = text_.substr(0, part.data() - text_.data());
  // How far a later line was indented in the file is not known.
  if (origin_.column == 0 || before.find('\n') != std::string_view::npos) return origin_;
  return {origin_.line, origin_.column + static_cast<std::uint32_t>(count_code_points(before)),
          std::max(static_cast<std::uint32_t>(count_code_points(part)), 1U)};
}

void RegexLexer::fail(std::string_view part, Code code, const std::string& message,
                      const std::string& on_page) const {
  Finding fault{.code = code, .message = message, .on_page = on_page};
  if (origin_.known()) {
    fault.place = place_of(part);
  } else {
    const std::size_t before = count_code_points(text_.substr(0, part.data() - text_.data()));
    fault.message += fmt::format(" (At character {} of the expression.)", before + 1);
  }
  throw InputError(fault);
}

std::string_view RegexLexer::peek() const {
  std::size_t size = 1;
  while (size < std::min<std::size_t>(rest_.size(), 4) &&
         (static_cast<unsigned char>(rest_[size]) & 0xC0U) == 0x80U) {
    ++size;
  }
  return rest_.substr(0, size);
}

std::string_view RegexLexer::take() {
  const std::string_view character = peek();
  rest_.remove_prefix(character.size());
  return character;
}

bool RegexLexer::take(std::string_view expected) {
  if (!rest_.starts_with(expected)) return false;
  rest_.remove_prefix(expected.size());
  return true;
}

void RegexLexer::skip_spaces() {
  while (is_regex_space(peek())) take();
}

std::string_view RegexLexer::token_so_far() const {
  return {token_begin_, static_cast<std::size_t>(rest_.data() - token_begin_)};
}

void RegexLexer::count_size(std::uint64_t size) {
  size_ += size;
  if (size_ > limits_.regex_size) refuse_regex_size(limits_, place_of(token_so_far()));
}

// The whole word is matched anyway, so anchors at the ends of an alternative say nothing.
void RegexLexer::skip_anchors() {
  if (starts_alternative_ && !is_declared("^")) take("^");
  skip_spaces();
  const std::string_view before = rest_;
  if (open_groups_ > 0 || is_declared("$") || !take("$")) return;
  skip_spaces();
  if (!rest_.empty() && !is_one_of(peek(), "|∪")) rest_ = before;
}

RegexToken RegexLexer::next() {
  skip_spaces();
  if (syntax_ == RegexSyntax::posix) skip_anchors();
  token_begin_ = rest_.data();
  RegexToken token = read_token();
  token.text = token_so_far();
  if (token.kind == TokenKind::open) ++open_groups_;
  if (token.kind == TokenKind::close) --open_groups_;
  starts_alternative_ = token.kind == TokenKind::either && open_groups_ == 0;
  if (token.kind != TokenKind::end && token.kind != TokenKind::close) count_size(1);
  return token;
}

RegexToken RegexLexer::read_token() {
  if (rest_.empty()) return {};
  if (auto token = read_operator()) return std::move(*token);
  if (declared_symbol_ahead().empty()) {
    if (auto token = read_book_notation()) return std::move(*token);
    reject_foreign_operator();
  }
  return atom_token(read_symbol());
}

std::optional<RegexToken> RegexLexer::read_operator() {
  if (syntax_ == RegexSyntax::posix) {
    if (auto token = read_posix_operator()) return token;
  }
  const bool jflap = syntax_ == RegexSyntax::jflap;
  if (take("\\")) {
    if (auto token = read_latex()) return token;
    return atom_token(read_escape());
  }
  if (take("(")) return RegexToken{TokenKind::open};
  if (take(")")) return RegexToken{TokenKind::close};
  if (take("*")) return repeat_token(0);
  if (take("+") || take("|") || take("∪")) return RegexToken{TokenKind::either};
  if (take("ε") || take("ϵ") || take("λ") || (jflap && take("!"))) {
    return atom_token({Regex::Op::empty_word});
  }
  if (take("∅") || (jflap && take("ø"))) return atom_token({Regex::Op::nothing});
  return std::nullopt;
}

// What follows a backslash, unless it is the start of a symbol's name.
std::optional<RegexToken> RegexLexer::read_latex() {
  const auto command = [&](std::string_view name) {
    return declared_symbol_ahead().size() < name.size() && take(name);
  };
  if (command("epsilon") || command("varepsilon") || command("lambda")) {
    return atom_token({Regex::Op::empty_word});
  }
  if (command("emptyset") || command("varnothing")) return atom_token({Regex::Op::nothing});
  if (command("cup")) return RegexToken{TokenKind::either};
  if (command("cdot")) return RegexToken{TokenKind::then};
  return std::nullopt;
}

std::optional<RegexToken> RegexLexer::read_posix_operator() {
  if (take("+")) return repeat_token(1);
  if (take("?")) return repeat_token(0, 1);
  if (take(".")) return atom_token({Regex::Op::any_symbol});
  if (take("[")) return atom_token(read_class());
  if (take("{")) return RegexToken{TokenKind::repeat, read_bounds()};
  return std::nullopt;
}

std::optional<RegexToken> RegexLexer::read_book_notation() {
  if (take("∗") || take("⋆") || take("^*")) return repeat_token(0);
  if (take("⁺") || take("^+")) return repeat_token(1);
  if (take("·") || take("∘")) return RegexToken{TokenKind::then};
  if (take("Ø") || take("ø") || take("⌀")) return atom_token({Regex::Op::nothing});
  // Without an alphabet, the rest may well be symbols.
  if (declared_ == 0) return std::nullopt;
  if (take("Σ")) return atom_token({Regex::Op::any_symbol});
  if (take("epsilon") || take("eps") || take("lambda") ||
      (may_mean_epsilon(peek()) && take(peek()))) {
    return atom_token({Regex::Op::empty_word});
  }
  return std::nullopt;
}

void RegexLexer::reject_foreign_operator() const {
  const std::string_view sign = peek();
  const bool posix = syntax_ == RegexSyntax::posix;
  if (syntax_ == RegexSyntax::jflap || !is_one_of(sign, posix ? "]}^$" : "?[]{}^")) return;
  // A power has something before it.
  const std::string_view before = trim(text_.substr(0, rest_.data() - text_.data()));
  const bool leads = starts_alternative_ || before.ends_with('(') || before.ends_with('|');
  std::string advice;
  std::string in_file;
  if (sign == "$" || (sign == "^" && leads)) {
    advice = "The whole word is always matched, so no anchor is needed: remove each ^ and $";
  } else if (sign == "^") {
    advice = "There are no powers with ^: write the copies out";
  } else if (posix) {
    advice = fmt::format("This {} closes nothing: remove it", sign);
  } else {
    advice = fmt::format("{} is not an operator in textbook syntax. Write {}", sign,
                         sign == "?"             ? "(a + ε) for an optional a"
                         : is_one_of(sign, "[]") ? "(a + b) for a choice"
                                                 : "(a + b) for a choice and aaa for three copies");
    in_file = ", or add the line regex_syntax: posix";
  }
  const std::string escape = fmt::format(". For the symbol itself, write \\{}.", sign);
  fail(sign, Code::regex_operator, advice + in_file + escape, advice + escape);
}

Regex RegexLexer::read_escape() {
  if (rest_.empty()) {
    fail(token_so_far(), Code::regex_escape,
         R"(Nothing follows this backslash. Remove it, or write \\ for the symbol itself.)");
  }
  const std::string_view letter = peek();
  if (is_one_of(letter, "dDwWsS") && declared_symbol_ahead().empty()) {
    take();
    fail(token_so_far(), Code::regex_escape,
         fmt::format("There is no class \\{}. List its symbols instead, as in {}.", letter,
                     syntax_ == RegexSyntax::posix ? "[0-9]" : "(0 + 1 + 2)"));
  }
  return read_symbol();
}

Regex RegexLexer::read_class() {
  const std::string_view bracket = token_so_far();
  const bool negated = take("^");
  std::vector<Symbol> members;
  for (skip_spaces(); !take("]"); skip_spaces()) {
    if (rest_.empty()) fail(bracket, Code::regex_class, "This [ is never closed. Add a ].");
    if (rest_.starts_with("[:")) {
      fail(peek(), Code::regex_class, "There are no named classes. Write a range, such as [0-9].");
    }
    const std::string_view first = read_class_member();
    skip_spaces();
    const std::string_view after = rest_;
    // A word processor sets the hyphen of a range as an en dash or a minus.
    const bool has_dash = take("-") || (!is_declared(peek()) && (take("–") || take("−")));
    skip_spaces();
    if (has_dash && !rest_.empty() && peek() != "]") {
      add_range(first, read_class_member(), members);
    } else {
      rest_ = after;
      count_size(1);
      members.push_back(alphabet_.add(first));
    }
  }
  if (members.empty()) {
    fail(token_so_far(), Code::regex_class,
         R"(This class is empty. List its symbols, and write \] for the symbol ].)");
  }
  if (negated && declared_ == 0) {
    fail(token_so_far(), Code::regex_class,
         "[^…] needs to know the alphabet. Add a line such as alphabet: [a, b, c].");
  }

  sort_unique(members);
  Regex choice{Regex::Op::either};
  if (negated) {
    count_size(declared_);
    for (Symbol symbol = 0; symbol < declared_; ++symbol) {
      if (std::binary_search(members.begin(), members.end(), symbol)) continue;
      choice.operands.push_back({Regex::Op::symbol, symbol});
    }
  } else {
    for (const Symbol symbol : members) choice.operands.push_back({Regex::Op::symbol, symbol});
  }
  return choice.operands.empty() ? Regex{} : std::move(choice);
}

std::string_view RegexLexer::read_class_member() {
  if (rest_.size() > 1) take("\\");
  return take();
}

void RegexLexer::add_range(std::string_view first, std::string_view last,
                           std::vector<Symbol>& members) {
  const std::uint32_t low = decode_utf8(first, 0).value_or(Decoded{0xFFFD}).point;
  const std::uint32_t high = decode_utf8(last, 0).value_or(Decoded{0xFFFD}).point;
  if (low > high) {
    fail(first, Code::regex_class,
         fmt::format("The range {0}-{1} runs backwards. Write {1}-{0}.", first, last));
  }
  count_size(high - low + 1);
  for (std::uint32_t value = low; value <= high; ++value) {
    std::string character;
    append_utf8(character, value);
    if (value < 0xD800 || value > 0xDFFF) members.push_back(alphabet_.add(character));
  }
}

Regex RegexLexer::read_bounds() {
  const auto low = read_count();
  const bool has_comma = take(",");
  const auto high = has_comma ? read_count() : low;
  if (!take("}") || (!low && !high)) {
    fail(token_so_far(), Code::regex_bounds,
         R"(A count is written {3}, {2,5} or {2,}. For the symbol {, write \{.)");
  }
  if (low && high && *low > *high) {
    fail(token_so_far(), Code::regex_bounds,
         fmt::format("The smaller count comes first: write {{{},{}}}.", *high, *low));
  }
  return repeat_token(low.value_or(0), high.value_or(Regex::unbounded)).regex;
}

std::optional<std::uint32_t> RegexLexer::read_count() {
  std::optional<std::uint32_t> count;
  for (skip_spaces(); is_one_of(peek(), "0123456789"); skip_spaces()) {
    const std::uint64_t value = std::uint64_t{count.value_or(0)} * 10 + (take().front() - '0');
    if (value > limits_.regex_size || value >= Regex::unbounded) {
      refuse_regex_size(limits_, place_of(token_so_far()));
    }
    count = static_cast<std::uint32_t>(value);
  }
  return count;
}

bool RegexLexer::is_declared(std::string_view name) const {
  return alphabet_.find(name).value_or(declared_) < declared_;
}

std::string_view RegexLexer::declared_symbol_ahead() const {
  for (const std::size_t length : symbol_lengths_) {
    if (length <= rest_.size() && is_declared(rest_.substr(0, length))) {
      return rest_.substr(0, length);
    }
  }
  return {};
}

Regex RegexLexer::read_symbol() {
  std::string_view name = declared_symbol_ahead();
  if (name.empty()) name = peek();
  rest_.remove_prefix(name.size());
  return {Regex::Op::symbol, alphabet_.add(name)};
}

}  // namespace deltahat
