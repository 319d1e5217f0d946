#include "grader/judge/repair/expression/notation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/engine/regex/tokens.hpp"

namespace deltahat::regex_repair {
namespace {

constexpr std::size_t most_tokens = 1000;
constexpr std::uint32_t largest_count = 1000;
constexpr std::size_t most_symbols_listed = 4;

std::string class_spelling(std::string members) {
  std::sort(members.begin(), members.end());
  const auto is_plain = [](char c) { return is_letter(c) || is_digit(c); };
  std::string text = "[";
  for (std::size_t at = 0, end = 1; at < members.size(); at = end++) {
    while (end < members.size() && is_plain(members[end - 1]) && is_plain(members[end]) &&
           members[end] == members[end - 1] + 1) {
      ++end;
    }
    if (!is_plain(members[at])) text += '\\';
    text += end - at > 2 ? std::string{members[at], '-', members[end - 1]}
                         : members.substr(at, end - at);
  }
  return text + "]";
}

}  // namespace

bool link(Tokens& tokens) {
  // Until it is closed, a bracket's width holds the position of the one around it.
  std::uint16_t innermost = Token::none;
  bool has_operand = false;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const Token::Kind kind = tokens[at].kind;
    if (kind == Token::Kind::open) {
      tokens[at].width = std::exchange(innermost, static_cast<std::uint16_t>(at));
    } else if (kind != Token::Kind::atom && !has_operand) {
      return false;
    } else if (kind == Token::Kind::close) {
      if (innermost == Token::none) return false;
      const auto width = static_cast<std::uint16_t>(at + 1 - innermost);
      innermost = std::exchange(tokens[innermost].width, width);
    }
    has_operand = kind != Token::Kind::open && kind != Token::Kind::either;
  }
  return has_operand && innermost == Token::none;
}

Notation::Notation(const Expression& expression, const Alphabet& own, RegexSyntax syntax,
                   const Limits& limits)
    : expression_(expression),
      own_(own),
      syntax_(syntax),
      union_sign_(syntax == RegexSyntax::posix ? "|" : "+"),
      atoms_{{{}, "∅"}, {{}, syntax == RegexSyntax::jflap ? "!" : "ε"}} {
  using Read = RegexToken::Kind;
  using Kind = Token::Kind;
  const auto& names = expression.alphabet.names();
  if (names.size() < own.size() ||
      !std::equal(own.names().begin(), own.names().end(), names.begin())) {
    return;
  }
  Alphabet alphabet = expression.alphabet;
  std::vector<Finding> reported_by_reader;
  RegexLexer lexer(expression.text, expression.syntax, alphabet, limits, expression.place,
                   &reported_by_reader);
  Tokens tokens;
  for (const char* end_of_last = nullptr; tokens.size() < most_tokens;) {
    RegexToken read = lexer.next();
    if (read.kind == Read::repeat) read.text = trim(read.text);
    if (read.kind == Read::then) continue;
    // POSIX lets an alternative be empty.
    if ((read.kind == Read::either || read.kind == Read::close || read.kind == Read::end) &&
        (tokens.empty() || tokens.back().kind == Kind::open ||
         tokens.back().kind == Kind::either)) {
      tokens.push_back({.atom = empty_word});
    }
    if (read.kind == Read::end) {
      if (link(tokens)) written_ = std::move(tokens);
      return;
    }
    Token token{.source = static_cast<std::uint16_t>(sources_.size())};
    const bool follows_gap = end_of_last != nullptr && end_of_last != read.text.data();
    end_of_last = read.text.data() + read.text.size();
    sources_.push_back({{read.text, lexer.place_of(read.text)}, follows_gap});
    if (read.kind == Read::atom) {
      token.atom = sources_.back().atom = read_atom(read.regex, read.text);
    } else if (read.kind == Read::repeat) {
      const bool bounded = read.regex.at_most != Regex::unbounded;
      if ((bounded ? read.regex.at_most : read.regex.at_least) > largest_count) return;
      token.kind = Kind::repeat;
      token.at_least = static_cast<std::uint16_t>(read.regex.at_least);
      token.at_most = bounded ? static_cast<std::uint16_t>(read.regex.at_most) : Token::none;
    } else if (read.kind == Read::either) {
      token.kind = Kind::either;
      if (follows_gap && union_sign_.size() == 1) union_sign_ = " " + union_sign_ + " ";
    } else {
      token.kind = read.kind == Read::open ? Kind::open : Kind::close;
    }
    tokens.push_back(token);
  }
}

std::uint16_t Notation::read_atom(const Regex& leaf, std::string_view text) {
  if (leaf.op == Regex::Op::nothing) return nothing;
  if (leaf.op == Regex::Op::empty_word) return empty_word;
  std::vector<Symbol> symbols = mapped(leaf.operands, &Regex::symbol);
  if (leaf.op == Regex::Op::symbol) symbols = {leaf.symbol};
  if (leaf.op == Regex::Op::any_symbol) {
    symbols.resize(expression_.alphabet.size());
    std::iota(symbols.begin(), symbols.end(), 0);
  }
  for (Symbol& symbol : symbols) symbol = std::min(symbol, own_.size());
  if (leaf.op == Regex::Op::either && syntax_ == RegexSyntax::posix) writes_classes_ = true;
  const std::uint16_t atom = atom_for(std::move(symbols));
  if (leaf.op != Regex::Op::symbol && syntax_ == expression_.syntax) atoms_[atom].spelling = text;
  return atom;
}

std::uint16_t Notation::atom_for(std::vector<Symbol> symbols) {
  sort_unique(symbols);
  const auto known = find_if(atoms_, [&](const Atom& atom) { return atom.symbols == symbols; });
  if (known != atoms_.end()) return static_cast<std::uint16_t>(known - atoms_.begin());
  std::string text =
      join(mapped(symbols, [&](Symbol symbol) { return symbol_spelling(symbol); }), union_sign_);
  if (symbols.size() > 1) text = "(" + text + ")";
  const auto is_one_byte = [&](Symbol symbol) {
    return symbol < own_.size() && own_.name(symbol).size() == 1;
  };
  if (symbols.size() > 1 && writes_classes_ && all_of(symbols, is_one_byte)) {
    text =
        class_spelling(join(mapped(symbols, [&](Symbol symbol) { return own_.name(symbol); }), ""));
  }
  if (symbols.size() > most_symbols_listed && symbols.size() == own_.size() &&
      symbols.back() < own_.size() && syntax_ != RegexSyntax::jflap && !own_.find("Σ") &&
      !writes_classes_) {
    text = "Σ";
  }
  atoms_.push_back({std::move(symbols), std::move(text)});
  return static_cast<std::uint16_t>(atoms_.size() - 1);
}

std::string Notation::symbol_spelling(Symbol symbol) const {
  if (symbol == own_.size()) return "∅";
  const std::string& name = own_.name(symbol);
  const std::string_view first = code_points(name).front();
  const bool is_operator = is_regex_operator(first) ||
                           (syntax_ == RegexSyntax::posix && is_sign_in(first, ".$")) ||
                           (syntax_ == RegexSyntax::jflap && first == "!");
  return is_operator ? "\\" + name : name;
}

std::string Notation::spelling(const Token& token) const {
  if (token.source != Token::none) {
    const Source& source = sources_[token.source];
    // The signs of a set, as in {0, 1}, cannot be moved apart.
    const bool is_set_sign = token.kind != Token::Kind::atom && token.kind != Token::Kind::repeat &&
                             source.excerpt.text.find_first_of("{,}") != std::string_view::npos;
    if (!is_set_sign && token.atom == source.atom)
      return (source.follows_gap ? " " : "") + std::string(source.excerpt.text);
  }
  if (token.kind == Token::Kind::atom) return atoms_[token.atom].spelling;
  if (token.kind == Token::Kind::either) return union_sign_;
  return token.kind == Token::Kind::open ? "(" : ")";
}

// Textbook syntax has only the star, so the other repeats are written out.
std::string Notation::with_repeat(std::string operand, bool is_group, const Token& repeat) const {
  const bool loops = repeat.at_most == Token::none;
  if (repeat.source != Token::none) return operand + spelling(repeat);
  if (loops && repeat.at_least == 0) return operand + "*";
  if (syntax_ == RegexSyntax::posix) {
    if (loops && repeat.at_least == 1) return operand + "+";
    if (repeat.at_least == 0 && repeat.at_most == 1) return operand + "?";
    if (repeat.at_least == repeat.at_most) return fmt::format("{}{{{}}}", operand, repeat.at_least);
    return fmt::format("{}{{{},{}}}", operand, repeat.at_least,
                       loops ? "" : std::to_string(repeat.at_most));
  }
  if (repeat.at_least == repeat.at_most && syntax_ == RegexSyntax::textbook) {
    return fmt::format("{}^{{{}}}", operand, repeat.at_least);
  }
  std::string text;
  for (int copies = 0; copies < repeat.at_least; ++copies) text += operand;
  if (loops) return text + operand + "*";
  const std::string opened = is_group ? operand.substr(0, operand.size() - 1) : "(" + operand;
  for (int copies = repeat.at_least; copies < repeat.at_most; ++copies) {
    text += opened + union_sign_ + atoms_[empty_word].spelling + ")";
  }
  return text;
}

Expression Notation::expression_of(const Tokens& tokens) const {
  using Kind = Token::Kind;
  std::string text;
  std::vector<std::size_t> groups;
  std::size_t operand = 0;  // where the last one begins
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const Token& token = tokens[at];
    const Kind before = at == 0 ? Kind::open : tokens[at - 1].kind;
    if (token.kind == Kind::repeat) {
      // Other tools refuse `a{3}*`, or read `a+?` in another way, so no change writes them.
      const bool is_as_written =
          token.source != Token::none && tokens[at - 1].source + 1 == token.source;
      const bool needs_group = before == Kind::repeat && !is_as_written;
      const std::string repeated = text.substr(operand);
      text.replace(operand, text.size(),
                   with_repeat(needs_group ? "(" + repeated + ")" : repeated,
                               needs_group || before == Kind::close, token));
      if (text.size() > expression_.text.size() + 100 * most_tokens) return {};
      continue;
    }
    std::string piece = spelling(token);
    if (text.ends_with(' ') && piece.starts_with(' ')) piece.erase(0, 1);
    // Or two symbols, or a command and a letter, could be read as one.
    const bool may_run_together =
        own_.has_long_symbols() || (before == Kind::atom && text.size() > operand + 2 &&
                                    is_letter(text.back()) && is_letter(piece[0]));
    if (token.kind == Kind::atom && before != Kind::open && before != Kind::either &&
        may_run_together && !piece.starts_with(' ')) {
      piece.insert(0, " ");
    }
    if (token.kind == Kind::open) groups.push_back(text.size());
    operand = token.kind == Kind::close ? groups.back() : text.size();
    if (token.kind == Kind::close) groups.pop_back();
    text += piece;
  }
  return {std::string(after_any(text, " ")), syntax_, {}, expression_.alphabet};
}

Excerpt Notation::excerpt(std::uint16_t first, std::uint16_t last) const {
  const Excerpt& from = sources_[first].excerpt;
  const Excerpt& to = sources_[last].excerpt;
  const auto size = static_cast<std::size_t>(to.text.data() + to.text.size() - from.text.data());
  Place place = from.place;
  place.length = std::max(to.place.column + to.place.length, place.column + place.length);
  place.length -= place.column;
  return {{from.text.data(), size}, place};
}

}  // namespace deltahat::regex_repair
