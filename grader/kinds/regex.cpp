// The kind regex: write a regular expression for a language.
#include "grader/judge/by_language.hpp"
#include "grader/judge/kind.hpp"

namespace deltahat {
namespace {

Brief state_regex(const Fields& /*spec*/, const Exercise& exercise) {
  Brief brief{"Write a regular expression for " + language_phrase(exercise, Term::Op::regex) + ".",
              ExpressionShape{}};
  if (exercise.regex_syntax == RegexSyntax::posix) {
    brief.rules = {"Use POSIX syntax: `|` is union, and `+` repeats."};
  }
  return brief;
}

}  // namespace

extern const Kind regex_kind{.name = "regex",
                             .needs = {"language"},
                             .may_have = {"sealed"},
                             .state = state_regex,
                             .judge = judge_expression};

}  // namespace deltahat
