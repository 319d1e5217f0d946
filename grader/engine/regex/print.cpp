// Prints in textbook syntax with as few parentheses as it needs. What that syntax lacks is written
// out: a wildcard as a union of the alphabet, a counted repeat as copies.

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/engine/regex/regex.hpp"
#include "grader/engine/regex/tokens.hpp"

namespace deltahat {
namespace {

class RegexPrinter {
 public:
  explicit RegexPrinter(const Alphabet& alphabet) : alphabet_(alphabet) {
    if (!alphabet.has_long_symbols()) return;
    factor_gap_ = " ";
    // Where a symbol holds an operator or a space, the text after a shorter one could continue it.
    for (const std::string& name : alphabet.names()) {
      const auto characters = code_points(name);
      if (characters.size() > 1 &&
          std::any_of(characters.begin() + 1, characters.end(), is_regex_operator)) {
        symbol_gap_ = "  ";
      }
    }
  }

  std::string text_of(const Regex& regex) {
    print(regex, Context::alternative);
    return text_;
  }

 private:
  // What the text will be a part of, from the loosest binding to the tightest.
  enum class Context { alternative, factor, starred };

  void print(const Regex& regex, Context context) {
    const auto operand_in = [&](Context inner) {
      return [this, &regex, inner](std::size_t i) { print(regex.operands[i], inner); };
    };
    switch (regex.op) {
      case Regex::Op::nothing: text_ += "∅"; break;
      case Regex::Op::empty_word: text_ += "ε"; break;
      case Regex::Op::symbol: print_symbol(regex.symbol); break;
      case Regex::Op::any_symbol:
        print_union(alphabet_.size(), context,
                    [&](std::size_t i) { print_symbol(static_cast<Symbol>(i)); });
        break;
      case Regex::Op::either:
        print_union(regex.operands.size(), context, operand_in(Context::alternative));
        break;
      case Regex::Op::sequence:
        print_product(regex.operands.size(), context, operand_in(Context::factor));
        break;
      case Regex::Op::repeat: print_repeat(regex, context); break;
    }
  }

  void print_symbol(Symbol symbol) {
    const std::string& name = alphabet_.name(symbol);
    if (!name.empty() && is_regex_operator(code_points(name).front())) text_ += '\\';
    text_.append(name).append(symbol_gap_);
  }

  void print_repeat(const Regex& regex, Context context) {
    const Regex& body = regex.operands.front();
    const bool loops = regex.at_most == Regex::unbounded;
    print_product(loops ? regex.at_least + 1 : regex.at_most, context, [&](std::size_t i) {
      if (i < regex.at_least) {
        print(body, Context::factor);
      } else if (loops) {
        print(body, Context::starred);
        text_ += '*';
      } else {
        text_ += '(';
        print(body, Context::alternative);
        text_ += "+ε)";
      }
    });
  }

  template <class PrintItem>
  void print_union(std::size_t count, Context context, const PrintItem& print_item) {
    if (count == 0) text_ += "∅";
    print_list(count, factor_gap_.empty() ? "+" : " + ",
               count > 0 && context != Context::alternative, print_item);
  }

  template <class PrintItem>
  void print_product(std::size_t count, Context context, const PrintItem& print_item) {
    if (count == 0) text_ += "ε";
    print_list(count, factor_gap_, count > 0 && context == Context::starred, print_item);
  }

  template <class PrintItem>
  void print_list(std::size_t count, std::string_view separator, bool grouped,
                  const PrintItem& print_item) {
    if (grouped) text_ += '(';
    for (std::size_t i = 0; i < count; ++i) {
      if (i > 0) text_ += separator;
      print_item(i);
    }
    if (grouped) text_ += ')';
  }

  const Alphabet& alphabet_;
  std::string_view factor_gap_;
  std::string_view symbol_gap_;
  std::string text_;
};

}  // namespace

std::string print_regex(const Regex& regex, const Alphabet& alphabet) {
  return RegexPrinter(alphabet).text_of(regex);
}

}  // namespace deltahat
