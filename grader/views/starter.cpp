// What a student first sees of an exercise, as spec_text.hpp declares it.
#include <fmt/core.h>

#include <utility>

#include "grader/base/text.hpp"
#include "grader/exercise/statement.hpp"
#include "grader/formats/write.hpp"
#include "grader/views/spec_text.hpp"
#include "grader/views/terminal.hpp"

namespace deltahat {
namespace {

constexpr std::size_t statement_width = 80;

// Line breaks inside a paragraph are the author's editor's; those before an indented or listed
// line are meant.
std::string reflowed(std::string_view text) {
  std::string joined;
  bool after_prose = false;
  for (const std::string_view line : split(text, '\n')) {
    const bool prose = !line.empty() && !line.starts_with(' ') && !line.starts_with("- ");
    if (!joined.empty()) joined += prose && after_prose ? ' ' : '\n';
    joined += line;
    after_prose = prose;
  }
  return joined;
}

std::string machine_starter(const Exercise& exercise, AutomatonShape shape) {
  const Alphabet& alphabet = exercise.alphabet;
  const std::string a = alphabet.empty() ? "a" : yaml_scalar(alphabet.name(0));
  const std::string b = alphabet.size() < 2 ? "" : yaml_scalar(alphabet.name(1));
  const auto row = [&](std::string_view from, std::string_view on_a, std::string_view on_b) {
    return fmt::format("  # {}: {{{}: {}{}}}\n", from, a, on_a,
                       b.empty() ? "" : fmt::format(", {}: {}", b, on_b));
  };
  const auto keys = [](std::string_view start, std::string_view accept) {
    return fmt::format(
        "# The start state, as in `start: {}`\nstart:\n"
        "# The accepting states, as in `accept: {}`\naccept:\n"
        "# One indented row for each state, shaped like these but without the #\ntransitions:\n",
        start, accept);
  };
  if (shape.names == AutomatonShape::Names::sets_of_given) {
    return keys("\"{X}\"", "[\"{X,Y}\"]") + row("\"{X}\"", "\"{X,Y}\"", "\"{X}\"") +
           row("\"{X,Y}\"", "\"{X}\"", "∅");
  }
  const std::string head = keys("X", "[X, Y]");
  if (shape.epsilon_moves) return head + row("X", "[X, Y]", "X") + "  # Y: {ε: X}\n";
  if (!shape.deterministic) return head + row("X", "[X, Y]", "X") + row("Y", "[]", "X");
  return head + row("X", "Y", "X") + row("Y", "X", "Y") +
         (alphabet.size() > 2 ? "  # The key `else` covers the symbols that a row leaves out.\n"
                              : "");
}

std::string words_starter(const Exercise& exercise, const WordsShape& shape) {
  std::string text, last_comment;
  for (const WordList& list : shape.lists) {
    if (list.count == 0) continue;
    const std::string comment = list.is_single ? "# One word, in quotes. \"\" is the empty word.\n"
                                               : fmt::format(
                                                     "# A list in square brackets, with commas "
                                                     "between the words{}. ε or \"\" is empty.\n",
                                                     exercise.alphabet.has_long_symbols()
                                                         ? " and spaces\n# between their symbols"
                                                         : "");
    text += (std::exchange(last_comment, comment) == comment ? "" : comment) + list.key + ":\n";
  }
  return text;
}

std::string invariants_starter(const Exercise& exercise) {
  const std::string a = yaml_scalar(exercise.alphabet.name(0));
  std::string shape = fmt::format(
      "# For each state, the words that lead to it. Some ways to say it:\n"
      "#   {{contains: {0}}}   {{starts_with: {0}}}   {{ends_with: {0}}}   {{words: [ε, {0}]}}\n"
      "#   {{length: {{at_least: 2}}}}   {{count: {{of: {0}, mod: 2, is: 1}}}}   {{regex: ...}}\n"
      "#   {{number: {{base: 2, mod: 7, is: 0}}}}   {{symbol_at: {{position: -2, is: {0}}}}}\n"
      "#   {{not: ...}}   {{all: [..., ...]}}   {{any: [..., ...]}}\n"
      "invariants:\n",
      a);
  for (const std::string& name : exercise.given->names) shape += "  " + yaml_scalar(name) + ":\n";
  return shape;
}

std::string answer_starter(const Exercise& exercise) {
  const ByShape starter{
      [&](AutomatonShape shape) { return machine_starter(exercise, shape); },
      [&](ExpressionShape) -> std::string {
        return exercise.regex_syntax == RegexSyntax::posix
                   ? "# | is union; *, +, ? and {m,n} repeat; [a-c] is one of a range.\nregex:\n"
                   : "# + is union, * repeats, ε is the empty word, and brackets group.\nregex:\n";
      },
      [&](const WordsShape& shape) { return words_starter(exercise, shape); },
      [&](const QuestionsShape&) -> std::string {
        return "# One value for each question, in order: a state, a set, or yes or no.\n"
               "# For example, `answers: [X, [X, Y], no]`\nanswers:\n";
      },
      [&](InvariantsShape) { return invariants_starter(exercise); }};
  return std::visit(starter, exercise.brief.shape);
}

}  // namespace

std::string statement_text(const Exercise& exercise, std::string_view indent) {
  const auto prose = [&](const std::string& text) {
    return wrap(printable(text), indent, statement_width);
  };
  const std::string gap = wrap("", indent);
  const std::string inner = std::string(indent) + "    ";
  std::string text = prose(reflowed(prompt_of(exercise)));
  if (exercise.given) {
    const std::string table = write_table(*exercise.given);
    text += gap + wrap(printable(table.substr(0, table.find_last_not_of('\n') + 1)), inner,
                       std::string::npos);
  }
  const auto questions = questions_of(exercise);
  if (!questions.empty()) text += gap;
  for (std::size_t i = 0; i < questions.size(); ++i) {
    text += wrap(fmt::format("{}. {}", i + 1, printable(questions[i].text)), inner);
  }
  text += gap;
  for (const std::string& rule : rules_of(exercise)) text += prose(replace_all(rule, "`", ""));
  return text;
}

std::string starter_text(const Exercise& exercise) {
  return wrap(printable(exercise.title), "# ") + "#\n" + statement_text(exercise, "# ") +
         "\nexercise: " + yaml_scalar(exercise.id) + "\n\n" + answer_starter(exercise);
}

}  // namespace deltahat
