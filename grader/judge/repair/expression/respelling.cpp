#include "grader/judge/repair/expression/respelling.hpp"

#include "grader/judge/repair/expression/stock.hpp"

namespace deltahat {

using regex_repair::Notation;
using regex_repair::Token;
using regex_repair::Tokens;

std::string translated(const Task& task, const Expression& expression, RegexSyntax syntax) {
  const Notation notation(expression, task.exercise.alphabet, syntax, task.limits);
  Tokens tokens = notation.written();
  for (Token& token : tokens) token.source = Token::none;
  return notation.expression_of(tokens).text;
}

std::string with_plus_as_union(const Task& task, const Expression& expression) {
  const Notation notation(expression, task.exercise.alphabet, expression.syntax, task.limits);
  Tokens tokens = notation.written();
  for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
    const Token::Kind next = tokens[at + 1].kind;
    const std::uint16_t source = tokens[at].source;
    if (tokens[at].kind == Token::Kind::repeat && notation.excerpt(source, source).text == "+" &&
        (next == Token::Kind::atom || next == Token::Kind::open)) {
      tokens[at] = {Token::Kind::either};
    }
  }
  return notation.expression_of(tokens).text;
}

bool has_plain_choice(const Task& task, const Expression& expression) {
  const Notation notation(expression, task.exercise.alphabet, expression.syntax, task.limits);
  for (std::size_t at = 0; at < notation.written().size(); ++at) {
    if (plain_choice(notation.written(), at, notation.atoms()).size() > 1) return true;
  }
  return false;
}

}  // namespace deltahat
