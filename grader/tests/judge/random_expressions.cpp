#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/tests/judge/judging.hpp"

namespace deltahat::test {

std::string random_expression(std::uint32_t leaves, Symbol symbols, Dice& dice) {
  const std::string sign = dice.below(3) == 0 ? std::string(1, "***+?"[dice.below(5)]) : "";
  if (leaves == 1) return std::to_string(dice.below(symbols)) + sign;
  const std::uint32_t left = 1 + dice.below(leaves - 1);
  const bool is_union = dice.below(3) == 0;
  std::string text = random_expression(left, symbols, dice) + (is_union ? "|" : "");
  text += random_expression(leaves - left, symbols, dice);
  return is_union || !sign.empty() ? "(" + text + ")" + sign : text;
}

std::string slipped(std::string expression, Symbol symbols, Dice& dice) {
  while (true) {
    const std::size_t at = dice.below(expression.size());
    const char here = expression[at];
    const char next = expression.c_str()[at + 1];
    const std::string symbol = std::to_string(dice.below(symbols));
    const std::string_view signs = "*+?";
    const std::uint32_t way = dice.below(4);
    if (contains(signs, here)) return expression.replace(at, 1, signs.substr(way, 1));
    if (way == 0 && is_digit(here)) return expression.replace(at, 1, symbol);
    if (way == 1 && is_digit(here)) return expression.insert(at, symbol);
    if (way == 2 && is_digit(here) && is_digit(next)) return expression.erase(at, 1);
    if (way == 3 && (is_digit(here) || here == ')') && !contains(signs, next)) {
      return expression.insert(at + 1, "*");
    }
  }
}

Exercise expression_exercise(const std::string& model, Symbol symbols) {
  return exercise_from(fmt::format(
      "{{kind: regex, alphabet: [0-{}], regex_syntax: posix, points: 100, language: '{}'}}",
      symbols - 1, model));
}

Verdict judged_expression(const Exercise& exercise, const std::string& expression) {
  return Judge(exercise, {})
      .judge(Answer{Expression{expression, exercise.regex_syntax, {}, exercise.alphabet}});
}

}  // namespace deltahat::test
