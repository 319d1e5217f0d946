// Parses with a stack of open groups instead of recursion. Repeats bind tightest, then
// concatenation, then union. No tree is higher than Regex::tallest, so whoever walks one may
// recurse.

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grader/engine/regex/regex.hpp"
#include "grader/engine/regex/tokens.hpp"

namespace deltahat {
namespace {

// *, + or ?. Any of them applied to another is again one of them.
bool is_simple_repeat(const Regex& regex) {
  return regex.op == Regex::Op::repeat && regex.at_least <= 1 &&
         (regex.at_most == 1 || regex.at_most == Regex::unbounded);
}

Regex joined(Regex::Op op, std::vector<Regex> operands) {
  if (operands.empty()) return {Regex::Op::empty_word};
  if (operands.size() == 1) return std::move(operands.front());
  return {op, 0, std::move(operands)};
}

class RegexParser {
 public:
  RegexParser(RegexLexer& lexer, RegexSyntax syntax, const Limits& limits)
      : lexer_(lexer), syntax_(syntax), limits_(limits) {}

  Regex parse() {
    groups_.emplace_back();
    while (true) {
      RegexToken token = lexer_.next();
      switch (token.kind) {
        case Kind::atom: append(std::move(token.regex), 2); break;
        case Kind::repeat: repeat(std::move(token.regex), token.text); break;
        case Kind::then: concatenate(token.text); break;
        case Kind::either: alternate(token.text); break;
        case Kind::open: open(token.text); break;
        case Kind::close: close(token.text); break;
        case Kind::end: return finish(token.text);
      }
    }
  }

 private:
  using Kind = RegexToken::Kind;

  struct Group {
    std::string_view opening;
    std::vector<Regex> alternatives;
    std::vector<Regex> factors;  // of the alternative being read
    std::string_view waiting;    // an operator that has no right operand yet
    bool must_continue = false;  // and it cannot do without one
    std::uint32_t height = 0;    // of the highest factor
    std::uint32_t last_height = 0;
  };

  void append(Regex factor, std::uint32_t height) {
    Group& group = groups_.back();
    group.factors.push_back(std::move(factor));
    group.must_continue = false;
    group.last_height = height;
    group.height = std::max(group.height, height);
  }

  bool has_left_operand() const {
    return !groups_.back().factors.empty() && !groups_.back().must_continue;
  }

  void repeat(Regex repeated, std::string_view sign) {
    if (!has_left_operand()) {
      require_right_operand();
      lexer_.fail(
          sign, Code::regex_operand,
          fmt::format(
              "{} has nothing before it to repeat. Put it after a symbol or a group{}.", sign,
              lexer_.is_declared(sign) ? ", or write a backslash before it to mean the symbol"
                                       : ""));
    }
    Group& group = groups_.back();
    Regex& last = group.factors.back();
    if (is_simple_repeat(repeated) && is_simple_repeat(last)) {
      last.at_least = std::min(last.at_least, repeated.at_least);
      last.at_most = std::max(last.at_most, repeated.at_most);
      return;
    }
    repeated.operands.push_back(std::move(last));
    group.factors.pop_back();
    append(std::move(repeated), checked_height(group.last_height + 1, sign));
  }

  void concatenate(std::string_view sign) {
    require_left_operand(sign);
    groups_.back().waiting = sign;
    groups_.back().must_continue = true;
  }

  // In posix syntax, as in grep, an alternative may be empty.
  void alternate(std::string_view sign) {
    const bool strict = syntax_ != RegexSyntax::posix;
    if (strict) require_left_operand(sign);
    end_alternative();
    groups_.back().waiting = sign;
    groups_.back().must_continue = strict;
  }

  void end_alternative() {
    require_right_operand();
    Group& group = groups_.back();
    group.alternatives.push_back(joined(Regex::Op::sequence, std::exchange(group.factors, {})));
  }

  void open(std::string_view bracket) {
    if (groups_.size() > limits_.nesting) {
      throw LimitReached(Code::regex_too_deep, lexer_.place_of(bracket),
                         "The expression has parentheses more than {} deep. Remove "
                         "some, or raise --max-nesting.",
                         limits_.nesting);
    }
    checked_height(groups_.size(), bracket);
    groups_.push_back({bracket});
  }

  void close(std::string_view bracket) {
    if (groups_.size() == 1) {
      lexer_.fail(bracket, Code::regex_parenthesis,
                  bracket.ends_with('}') ? "This } closes nothing. Remove it, or add a {."
                                         : "This ) closes nothing. Remove it, or add a (.");
    }
    const Group& group = groups_.back();
    const std::uint32_t height = checked_height(group.height + 2, bracket);
    Regex inside = end_group();
    append(std::move(inside), height);
  }

  Regex end_group() {
    end_alternative();
    Regex regex = joined(Regex::Op::either, std::move(groups_.back().alternatives));
    groups_.pop_back();
    return regex;
  }

  Regex finish(std::string_view end) {
    const Group& group = groups_.back();
    if (groups_.size() > 1) {
      lexer_.fail(group.opening, Code::regex_parenthesis,
                  group.opening.ends_with('{') ? "This { is never closed. Add a }."
                                               : "This ( is never closed. Add a ).");
    }
    if (group.factors.empty() && group.alternatives.empty()) {
      lexer_.fail(end, Code::regex_empty,
                  "The expression is empty. Write ε for the empty word, or ∅ for no words.");
    }
    checked_height(group.height + 2, end);
    return end_group();
  }

  void require_left_operand(std::string_view sign) const {
    if (has_left_operand()) return;
    require_right_operand();
    lexer_.fail(sign, Code::regex_operand,
                fmt::format("{0} has nothing on its left. Write ε for the empty word, or \\{0} for "
                            "the symbol itself.",
                            sign));
  }

  void require_right_operand() const {
    const Group& group = groups_.back();
    if (!group.must_continue) return;
    std::string message = fmt::format(
        "{} has nothing on its right. Remove it, or write ε for the empty word.", group.waiting);
    if (group.waiting != "+") lexer_.fail(group.waiting, Code::regex_operand, message);
    message += " Here + means “or”: for “one or more a”, write aa*";
    lexer_.fail(group.waiting, Code::regex_operand,
                message + lexer_.posix_advice(group.waiting) + ".", message + ".");
  }

  std::uint32_t checked_height(std::size_t height, std::string_view sign) const {
    if (height <= Regex::tallest) return static_cast<std::uint32_t>(height);
    throw LimitReached(Code::regex_too_deep, lexer_.place_of(sign),
                       "The expression has operators more than {} deep, which no "
                       "--max-nesting allows. Remove some.",
                       Regex::tallest);
  }

  RegexLexer& lexer_;
  RegexSyntax syntax_;
  const Limits& limits_;
  std::vector<Group> groups_;
};

}  // namespace

Regex parse_regex(std::string_view text, RegexSyntax syntax, Alphabet& alphabet,
                  const Limits& limits, Place origin, std::vector<Finding>* guesses) {
  RegexLexer lexer(text, syntax, alphabet, limits, origin, guesses);
  return RegexParser(lexer, syntax, limits).parse();
}

}  // namespace deltahat
