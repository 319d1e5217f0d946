#include "grader/judge/diagnosis/other_syntax.hpp"

#include <utility>

#include "grader/base/text.hpp"
#include "grader/judge/assessment.hpp"
#include "grader/judge/repair/expression/mender.hpp"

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

Credit credit_of_wrong(const Task& task, const Expression& expression) {
  try {
    const Machine machine = expression_machine(task, expression, task.side_limits());
    const Acceptor answer(machine, &expression);
    Outcome outcome;
    assess(task, answer, compare(task, answer.nfa), outcome);
    return outcome.credit;
  } catch (const Failure&) {
    return {};
  }
}

// What the syntax that applies makes of the sign that was most likely meant otherwise.
const char* syntax_difference(const Expression& expression) {
  if (expression.syntax != RegexSyntax::posix) {
    return has_plain_plus(expression)
               ? R"(POSIX syntax, where `+` means "one or more". Here `+` is union: write `xx*` )"
                 "for one or more x"
               : "POSIX syntax. Here it is read in textbook syntax, which has only union, "
                 "concatenation and `*`";
  }
  if (has_plain_plus(expression)) {
    return R"(textbook syntax, where `+` is union. Here `+` means "one or more": write union as )"
           "`|`";
  }
  if (has_sign(expression, '{')) {
    return "textbook syntax, where braces hold a set. Here they count copies: write a set as "
           "`[ab]`";
  }
  return has_sign(expression, '.') ? "textbook syntax. Here it is read in POSIX syntax, where a "
                                     "bare `.` matches any symbol"
                                   : "textbook syntax. Here it is read in POSIX syntax";
}

Finding other_syntax_note(const Expression& expression, std::string_view how_good) {
  return Note(Code::other_syntax, expression.place, "Your expression would be {} in {}.", how_good,
              syntax_difference(expression));
}

void replace_diagnosis(Finding note, Outcome& outcome) {
  std::erase_if(outcome.remarks, [](const Remark& each) { return each.level == Feedback::full; });
  outcome.repaired_regex.clear();
  outcome.misread_task.clear();
  outcome.add(Feedback::full, std::move(note));
}

void explain_right_reading(const Task& task, const Expression& expression, Outcome& outcome) {
  replace_diagnosis(other_syntax_note(expression, "right"), outcome);
  Expression mended = expression;
  mended.text = translated(task, in_other_syntax(expression), expression.syntax);
  if (is_right_expression(task, mended)) outcome.repaired_regex = std::move(mended.text);
}

Credit right_reading_credit() { return {kept_for_other_syntax, "it is right in the other syntax"}; }

}  // namespace

bool excuse_by_other_syntax(const Task& task, const Expression& expression, Outcome& outcome) {
  if (!is_right_expression(task, in_other_syntax(expression))) return false;
  explain_right_reading(task, expression, outcome);
  outcome.credit = right_reading_credit();
  return true;
}

void weigh_other_syntax(const Task& task, const Acceptor& answer, Outcome& outcome) {
  const Expression& expression = *answer.expression;
  const bool repeats_by_plus =
      expression.syntax == RegexSyntax::posix && has_plain_plus(expression);
  // The `+` then does good work as it stands, and the other reading is right by luck.
  if (repeats_by_plus && outcome.has_slight_repair) return;
  const Expression other = in_other_syntax(expression);
  Credit credit;
  if (is_right_expression(task, other)) {
    explain_right_reading(task, expression, outcome);
    credit = right_reading_credit();
  } else {
    // Whoever writes `|` for union does not mean `+` as one.
    const bool knows_bar = repeats_by_plus && has_sign(expression, '|');
    if (!has_plain_plus(expression) || knows_bar || !answer.deductions.empty()) return;
    credit = credit_of_wrong(task, other);
    const int own = outcome.credit.percent;
    if (credit.percent < 2 * own || credit.percent < own + clear_lead) return;
    replace_diagnosis(other_syntax_note(expression, "nearer to right"), outcome);
    credit = reduced(std::move(credit), kept_for_other_syntax, "only if read in the other syntax");
  }
  if (answer.deductions.empty() && credit.percent > outcome.credit.percent) {
    outcome.credit = std::move(credit);
  }
}

}  // namespace deltahat
