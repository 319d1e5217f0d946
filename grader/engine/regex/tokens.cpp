#include "grader/engine/regex/tokens.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "grader/base/signs.hpp"
#include "grader/base/text.hpp"

namespace deltahat {
namespace {

// Keeps the search for the longest symbol cheap whatever the alphabet holds.
constexpr std::size_t longest_symbol_matched = 200;

bool is_regex_space(std::string_view character) { return is_sign_in(character, " \t\r\n\u00A0"); }

}  // namespace

bool is_regex_operator(std::string_view character) {
  return is_regex_space(character) || is_sign_in(character, "\\()*+|∪εϵλ∅∗⋆⁺·∘Øø⌀Σ?[]{}^");
}

void refuse_regex_size(const Limits& limits, Place place) {
  throw LimitReached(Code::regex_too_large, place,
                     "Written out in full, the expression has more than {} symbols "
                     "and operators. Shorten it, or raise --max-regex-size.",
                     limits.regex_size);
}

RegexLexer::RegexLexer(std::string_view text, RegexSyntax syntax, Alphabet& alphabet,
                       const Limits& limits, Place origin, std::vector<Finding>* guesses)
    : text_(text),
      rest_(text),
      token_begin_(text.data()),
      syntax_(syntax),
      alphabet_(alphabet),
      declared_(alphabet.size()),
      limits_(limits),
      origin_(origin),
      guesses_(guesses) {
  for (const std::string& name : alphabet.names()) {
    if (name.size() <= longest_symbol_matched) symbol_lengths_.push_back(name.size());
  }
  std::sort(symbol_lengths_.begin(), symbol_lengths_.end(), std::greater<>());
  symbol_lengths_.erase(std::unique(symbol_lengths_.begin(), symbol_lengths_.end()),
                        symbol_lengths_.end());
  if (is_lenient() && syntax != RegexSyntax::jflap) unwrap();
}

Place RegexLexer::place_of(std::string_view part) const {
  if (!origin_.known()) return {};
  const std::string_view before = text_.substr(0, part.data() - text_.data());
  // How far a later line was indented in the file is not known.
  if (origin_.column == 0 || before.find('\n') != std::string_view::npos) return origin_;
  // In double quotes, the file has two backslashes for each one here.
  const auto backslashes = [](std::string_view text) {
    return static_cast<std::size_t>(std::count(text.begin(), text.end(), '\\'));
  };
  const bool doubled = origin_.length == count_code_points(text_) + backslashes(text_);
  const auto columns = [&](std::string_view text) {
    return static_cast<std::uint32_t>(count_code_points(text) + (doubled ? backslashes(text) : 0));
  };
  return {origin_.line, origin_.column + columns(before), std::max(columns(part), 1U)};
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

std::string RegexLexer::posix_advice(std::string_view sign) const {
  // That would turn every other + from union into repetition.
  const bool has_other_plus =
      any_of(text_, [&](const char& c) { return c == '+' && &c != sign.data(); });
  if (has_other_plus || is_latex_ || syntax_ != RegexSyntax::textbook) return "";
  return ", or write the expression after `regex:` with `regex_syntax: posix` beside it";
}

void RegexLexer::guess(Finding finding) {
  if (guesses_ == nullptr ||
      any_of(*guesses_, [&](const Finding& each) { return each.message == finding.message; })) {
    return;
  }
  finding.place = place_of(token_so_far());
  guesses_->push_back(std::move(finding));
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

std::uint32_t RegexLexer::checked_count(std::uint64_t count) const {
  if (count > limits_.regex_size || count >= Regex::unbounded) {
    refuse_regex_size(limits_, place_of(token_so_far()));
  }
  return static_cast<std::uint32_t>(count);
}

RegexToken RegexLexer::next() {
  skip_layout();
  if (syntax_ == RegexSyntax::posix) skip_anchors();
  token_begin_ = rest_.data();
  RegexToken token = read_token();
  token.text = token_so_far();
  starts_alternative_ = token.kind == Kind::either && brackets_.empty();
  follows_operand_ =
      token.kind == Kind::atom || token.kind == Kind::repeat || token.kind == Kind::close;
  if (token.kind != Kind::end && token.kind != Kind::close) count_size(1);
  return token;
}

RegexToken RegexLexer::read_token() {
  if (rest_.empty()) return {};
  if (syntax_ == RegexSyntax::posix) {
    if (auto token = read_posix_operator()) return std::move(*token);
  }
  const bool jflap = syntax_ == RegexSyntax::jflap;
  if (jflap && take("!")) return atom_token({Regex::Op::empty_word});
  if (is_sign_in(peek(), jflap ? "()*+|∪εϵλ∅ø" : "()*+|∪εϵλ∅")) {
    return operator_token(plain_sign(take())).value();
  }
  if (rest_.starts_with('\\') || declared_symbol_ahead().empty()) {
    if (auto token = read_typed_notation()) return std::move(*token);
    if (take("\\")) return atom_token(read_escape());
    reject_foreign_operator();
  }
  return atom_token(read_symbol());
}

// A bracket that closes nothing is left for the parser to refuse.
RegexToken RegexLexer::close_token(char opening) {
  if (brackets_.empty()) return {Kind::close};
  if (brackets_.back() != opening) {
    fail(token_so_far(), Code::regex_parenthesis,
         fmt::format("This bracket does not match the open one. Put a {} before it.",
                     brackets_.back() == '(' ? ')' : '}'));
  }
  brackets_.pop_back();
  return {Kind::close};
}

std::optional<RegexToken> RegexLexer::operator_token(std::string_view sign) {
  if (sign == "(") {
    brackets_ += '(';
    return RegexToken{Kind::open};
  }
  if (sign == ")") return close_token('(');
  if (sign == "*") return repeat_token(0);
  if (sign == "⁺" || (sign == "+" && syntax_ == RegexSyntax::posix)) return repeat_token(1);
  if (is_sign_in(sign, "+|∪")) return RegexToken{Kind::either};
  if (sign == "·") return RegexToken{Kind::then};
  if (sign == "∅") return atom_token({Regex::Op::nothing});
  if (is_sign_in(sign, "εϵλ")) return atom_token({Regex::Op::empty_word});
  return std::nullopt;
}

void RegexLexer::reject_foreign_operator() const {
  const std::string_view sign = peek();
  const bool posix = syntax_ == RegexSyntax::posix;
  if (syntax_ == RegexSyntax::jflap || !is_sign_in(sign, posix ? "]}^$" : "?[]{}^")) return;
  // A power has something before it.
  const std::string_view before = trim(text_.substr(0, rest_.data() - text_.data()));
  const bool leads = starts_alternative_ || before.ends_with('(') || before.ends_with('|');
  std::string advice;
  std::string in_file;
  if (sign == "$" || (sign == "^" && leads)) {
    advice = "The whole word is always matched, so no anchor is needed: remove each ^ and $";
  } else if (sign == "^") {
    advice = "A power is a whole number, as in a^3 or a^{12}, or else * or +";
  } else if (posix) {
    advice = fmt::format("This {} closes nothing: remove it", sign);
  } else {
    advice =
        fmt::format("{} is not an operator in textbook syntax. Write {}", sign,
                    sign == "?"              ? "(a + ε) for an optional a"
                    : is_sign_in(sign, "[]") ? "(a + b) for a choice"
                                             : "(a + b) for a choice and aaa for three copies");
    in_file = posix_advice(sign);
  }
  const std::string escape = fmt::format(". For the symbol itself, write \\{}.", sign);
  fail(sign, Code::regex_operator, advice + in_file + escape, advice + escape);
}

Regex RegexLexer::read_escape() {
  if (rest_.empty()) {
    fail(token_so_far(), Code::regex_escape,
         R"(Nothing follows this backslash. Remove it, or write \\ for the symbol itself.)");
  }
  const std::string_view command = latex_command(text_.substr(token_begin_ - text_.data()));
  if (command.size() == 1 && declared_symbol_ahead().empty()) refuse_shorthand_class();
  const bool is_command = declared_ > 0 ? !is_spelt_in_symbols(command) : command.size() > 1;
  if (is_letter(command[0]) && is_command && is_lenient()) {
    rest_.remove_prefix(command.size());
    fail(token_so_far(), Code::unknown_macro,
         fmt::format(R"(`\{}` is not known in an expression. Write \cup or + for union, ^* for )"
                     R"(repetition, \varepsilon for the empty word and \emptyset for no words.)",
                     cut_to(command, 40)));
  }
  return read_symbol();
}

// After a backslash.
void RegexLexer::refuse_shorthand_class() const {
  if (!is_sign_in(peek(), "dDwWsS")) return;
  fail({rest_.data() - 1, 2}, Code::regex_escape,
       fmt::format("There is no class \\{}. List its symbols instead, as in {}.", peek(),
                   syntax_ == RegexSyntax::posix ? "[0-9]" : "(0 + 1 + 2)"));
}

bool RegexLexer::is_declared(std::string_view name) const {
  return alphabet_.find(name).value_or(declared_) < declared_;
}

std::string_view RegexLexer::declared_symbol_in(std::string_view text) const {
  for (const std::size_t length : symbol_lengths_) {
    if (length <= text.size() && is_declared(text.substr(0, length))) return text.substr(0, length);
  }
  return {};
}

// `part` lies in the text, and its last symbol may reach beyond it.
bool RegexLexer::is_spelt_in_symbols(std::string_view part) const {
  const std::size_t end = part.data() + part.size() - text_.data();
  for (std::size_t at = end - part.size(), length = 0; at < end; at += length) {
    length = declared_symbol_in(text_.substr(at)).size();
    if (length == 0) return false;
  }
  return true;
}

Regex RegexLexer::read_symbol() {
  std::string_view name = declared_symbol_ahead();
  if (name.empty()) name = peek();
  rest_.remove_prefix(name.size());
  return {Regex::Op::symbol, alphabet_.add(name)};
}

}  // namespace deltahat
