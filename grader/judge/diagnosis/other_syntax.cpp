#include "grader/judge/diagnosis/other_syntax.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/judge/assessment.hpp"
#include "grader/judge/repair/expression/respelling.hpp"

namespace deltahat {
namespace {

constexpr int kept_for_other_syntax = 80;
// The other reading is nearer if it earns twice as much, and this many points more.
constexpr int clear_lead = 15;

Expression in_other_syntax(Expression expression) {
  const bool posix = expression.syntax == RegexSyntax::posix;
  expression.syntax = posix ? RegexSyntax::textbook : RegexSyntax::posix;
  return expression;
}

bool has_sign(const Expression& expression, char sign) {
  return expression.text.find(sign) != std::string::npos;
}

// A raised one repeats in both syntaxes.
bool has_plain_plus(const Expression& expression) {
  return replace_all(replace_all(expression.text, "^+", ""), "^{+", "").find('+') !=
         std::string::npos;
}

bool is_right_expression(const Task& task, const Expression& expression) {
  try {
    return compare(task, expression_machine(task, expression, task.side_limits()).nfa()).same;
  } catch (const Failure&) {
    return false;
  }
}

Outcome assessed(const Task& task, const Expression& expression) {
  Outcome outcome;
  try {
    const Machine machine = expression_machine(task, expression, task.side_limits());
    const Acceptor answer(machine, &expression);
    assess(task, answer, compare(task, answer.nfa), outcome);
    return outcome;
  } catch (const Failure&) {
    return {};
  }
}

std::size_t count_pluses(const std::string& text) {
  return count_if(text, [](char c) { return c == '+'; });
}

// What `other`, a wrong reading with the other meaning of `+`, earns, if it is probably what was
// meant.
std::optional<Credit> nearer_credit(const Task& task, const Expression& expression,
                                    const Expression& other, int own) {
  const bool posix = expression.syntax == RegexSyntax::posix;
  // Whoever writes `|` for union does not mean `+` as one, and whoever writes (a + b) does.
  const bool knows_bar = has_sign(expression, '|');
  if (!posix && !knows_bar && has_plain_choice(task, expression)) return std::nullopt;
  const Outcome outcome = assessed(task, other);
  const int earned = outcome.credit.percent;
  const bool drops_plus = !outcome.repaired_regex.empty() &&
                          count_pluses(outcome.repaired_regex) < count_pluses(other.text);
  const bool is_nearer = knows_bar ? earned > std::max(own, clear_lead)
                                   : !drops_plus && earned >= std::max(2 * own, own + clear_lead);
  return is_nearer ? std::optional(outcome.credit) : std::nullopt;
}

// What the syntax that applies makes of the sign that was most likely meant otherwise.
const char* syntax_difference(const Expression& expression) {
  if (expression.syntax != RegexSyntax::posix) {
    return has_plain_plus(expression)
               ? R"(in POSIX syntax, where `+` means "one or more". Here `+` is union: write `xx*` )"
                 "for one or more x"
               : "in POSIX syntax. Here it is read in textbook syntax, which has only union, "
                 "concatenation and `*`";
  }
  if (has_plain_plus(expression)) {
    return R"(if `+` were union, as in textbook syntax. Here it means "one or more": write union as )"
           "`|`";
  }
  if (has_sign(expression, '{')) {
    return "in textbook syntax, where braces hold a set. Here they count copies: write a set as "
           "`[ab]`";
  }
  return has_sign(expression, '.') ? "in textbook syntax. Here it is read in POSIX syntax, where a "
                                     "bare `.` matches any symbol"
                                   : "in textbook syntax. Here it is read in POSIX syntax";
}

Finding other_syntax_note(const Expression& expression, std::string_view how_good) {
  return Note(Code::other_syntax, expression.place, "Your expression would be {} {}.", how_good,
              syntax_difference(expression));
}

void replace_diagnosis(Finding note, Outcome& outcome) {
  std::erase_if(outcome.remarks, [](const Remark& each) { return each.level == Feedback::full; });
  outcome.repaired_regex.clear();
  outcome.misread_task.clear();
  outcome.add(Feedback::full, std::move(note));
}

// Explains and credits `other`, another reading of the expression, if that is right.
std::optional<Credit> credit_right_reading(const Task& task, const Expression& expression,
                                           const Expression& other, Outcome& outcome) {
  if (!is_right_expression(task, other)) return std::nullopt;
  replace_diagnosis(other_syntax_note(expression, "right"), outcome);
  Expression mended = expression;
  mended.text =
      other.syntax == expression.syntax ? other.text : translated(task, other, expression.syntax);
  if (is_right_expression(task, mended)) outcome.repaired_regex = std::move(mended.text);
  return Credit{kept_for_other_syntax, "it is right in the other syntax"};
}

}  // namespace

bool excuse_by_other_syntax(const Task& task, const Expression& expression, Outcome& outcome) {
  const auto credit = credit_right_reading(task, expression, in_other_syntax(expression), outcome);
  if (credit) outcome.credit = *credit;
  return credit.has_value();
}

void weigh_other_syntax(const Task& task, const Acceptor& answer, Outcome& outcome) {
  const Expression& expression = *answer.expression;
  Expression other = in_other_syntax(expression);
  const bool repeats_by_plus =
      expression.syntax == RegexSyntax::posix && has_plain_plus(expression);
  // The `+` then does good work as it stands, and the other reading is right by luck.
  if (repeats_by_plus && outcome.has_slight_repair) return;
  auto credit = credit_right_reading(task, expression, other, outcome);
  if (!credit && repeats_by_plus) {
    if (has_sign(expression, '|')) return;
    // Textbook syntax would refuse its classes and options.
    other = {with_plus_as_union(task, expression), expression.syntax, {}, expression.alphabet};
    if (count_pluses(other.text) == count_pluses(expression.text)) return;
    credit = credit_right_reading(task, expression, other, outcome);
  }
  if (!answer.deductions.empty()) {
    outcome.repaired_regex.clear();  // the exercise wants an automaton
    return;
  }
  if (!credit && has_plain_plus(expression)) {
    credit = nearer_credit(task, expression, other, outcome.credit.percent);
    if (!credit) return;
    replace_diagnosis(other_syntax_note(expression, "nearer to right"), outcome);
    credit = reduced(std::move(*credit), kept_for_other_syntax, "only if read in the other syntax");
  }
  if (credit && credit->percent > outcome.credit.percent) outcome.credit = std::move(*credit);
}

}  // namespace deltahat
