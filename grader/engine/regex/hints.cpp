// Advice on the signs that other books and programs use for operators.
#include <fmt/core.h>

#include "grader/engine/regex/regex.hpp"

namespace deltahat {

std::string operator_hint(std::string_view symbol, RegexSyntax syntax) {
  const auto is_among = [&](std::string_view signs) {
    return symbol.size() == 1 && signs.find(symbol) != signs.npos;
  };
  const bool posix = syntax == RegexSyntax::posix;
  std::string advice;
  if (is_among("UuVv,/") || symbol == "∨") {
    advice = fmt::format("for union, write `{}`", posix ? "|" : "+");
    if (posix) advice += ", but nothing at all between the symbols of a class such as `[ab]`";
  } else if (is_among("eE!")) {
    advice = fmt::format("for the empty word, write {}",
                         syntax == RegexSyntax::jflap ? "`!`" : "`ε` or `()`");
  } else if (symbol == "." && !posix) {
    advice = "for concatenation, leave it out; for any symbol, write `Σ`";
  } else {
    return "";
  }
  return fmt::format("`{}` is read as a symbol: {}.", symbol, advice);
}

}  // namespace deltahat
