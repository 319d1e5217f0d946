// A term written out as JSON, which any spec can read back.
#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/exercise/terms/term.hpp"

namespace deltahat {
namespace {

std::string bound_keys(const Bound& bound) {
  std::string keys = fmt::format(R"("at_least": {})", bound.at_least);
  if (bound.at_most) keys += fmt::format(R"(, "at_most": {})", *bound.at_most);
  if (bound.mod > 1) keys += fmt::format(R"(, "mod": {}, "is": {})", bound.mod, bound.is);
  return keys;
}

std::string term_value(const Term& term, const Alphabet& alphabet) {
  using Op = Term::Op;
  const auto quoted = [&](const Word& word) {
    return '"' + replace_all(replace_all(alphabet.spell(word), "\\", "\\\\"), "\"", "\\\"") + '"';
  };
  const auto inner = [&](const Term& operand) { return term_text(operand, alphabet); };
  switch (term.op) {
    case Op::regex:
    case Op::automaton: break;
    case Op::words: return "[" + join(mapped(term.words, quoted), ", ") + "]";
    case Op::contains:
    case Op::starts_with:
    case Op::ends_with: return quoted(term.word);
    case Op::length: return "{" + bound_keys(term.bound) + "}";
    case Op::count:
      return fmt::format(R"({{"of": {}, {}}})", quoted(term.word), bound_keys(term.bound));
    case Op::symbol_at:
      return fmt::format(R"({{"position": {}, "is": {}}})", term.position, quoted(term.word));
    case Op::number: return fmt::format(R"({{"base": {}, {}}})", term.base, bound_keys(term.bound));
    case Op::all:
    case Op::any:
    case Op::concat: return "[" + join(mapped(term.operands, inner), ", ") + "]";
    case Op::negation:
    case Op::star:
    case Op::reverse: return inner(term.operands.front());
  }
  return "null";
}

}  // namespace

std::string term_text(const Term& term, const Alphabet& alphabet) {
  return fmt::format(R"({{"{}": {}}})", name_of(term.op), term_value(term, alphabet));
}

}  // namespace deltahat
