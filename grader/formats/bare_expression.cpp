// A regular expression with no `regex:` before it.
#include <algorithm>
#include <array>

#include "grader/base/places.hpp"
#include "grader/base/text.hpp"
#include "grader/exercise/answer_keys.hpp"
#include "grader/formats/format.hpp"
#include "grader/formats/manuscript.hpp"

namespace deltahat {
namespace {

bool has_prose(std::string_view line) {
  const auto words = split(line, ' ');
  const auto is_word = [](std::string_view word) {
    return word.size() > 1 && all_of(word.substr(0, word.size() - 1), is_letter);
  };
  return std::adjacent_find(words.begin(), words.end(), [&](auto a, auto b) {
           return is_word(a) && is_word(b) && std::max(a.size(), b.size()) > 2;
         }) != words.end();
}

bool looks_like_expression(std::string_view line) {
  const auto has = [&](std::string_view sign) { return line.find(sign) != line.npos; };
  if (has(":") && !has("(?:") && !has(":=")) return false;
  if (has("->") || has("→") || has(";") || has_prose(line) || line.starts_with("- ") ||
      line.starts_with('|'))
    return false;
  if (!answer_key(line.substr(0, line.find('='))).empty()) return false;
  return line.find_first_of("*+|^") != line.npos || is_among(line, {"ε", "λ", "∅"}) ||
         any_of(std::array{"∪", "∗", "⁺", "Σ", "\\cup", "\\mid", " U "}, has);
}

// In LaTeX, prose may follow it. Elsewhere the expression itself reads any LaTeX in it.
std::string_view expression_line(const AnswerFile& file) {
  const Manuscript& manuscript = file.manuscript();
  if (!manuscript.drawings().empty() ||
      manuscript.source().find("\\includegraphics") != std::string_view::npos)
    return {};
  auto lines = mapped(split(manuscript.is_latex() ? manuscript.plain() : file.text(), '\n'), trim);
  std::erase_if(lines, [](std::string_view line) {
    return line.empty() || line.starts_with("# ") || line.starts_with("##") ||
           line.starts_with("```") || line == "$$" || !marked_exercise(line).empty();
  });
  if (lines.empty() || !looks_like_expression(lines[0])) return {};
  const bool is_alone = manuscript.is_latex()
                            ? std::all_of(lines.begin() + 1, lines.end(), has_prose)
                            : lines.size() == 1;
  return is_alone ? lines[0] : "";
}

Answer read_expression_line(std::string_view line, Place place, const ReadContext& context) {
  if (line.find(". ") != line.npos && all_digits(line.substr(0, line.find(". ")))) {
    throw InputError(Code::not_an_answer, place,
                     "This line may begin with its number, or with a symbol of the expression. "
                     "Remove the number, or else the space after the dot.");
  }
  Node keys{.type = Node::Type::map};
  keys.entries.push_back({Node::scalar("regex"), Node::scalar(std::string(line), place)});
  Answer answer = answer_from_document(keys, context);
  if (context.alphabet.empty()) return answer;
  // Only its symbols show that the line is an expression. One that does not parse is the judge's.
  Alphabet used = context.alphabet;
  try {
    regex_of(std::get<Expression>(answer.content), used, context.limits);
  } catch (const InputError&) {
    return answer;
  }
  if (used.size() == context.alphabet.size()) return answer;
  throw InputError(
      Code::not_an_answer, place,
      "This line may be a regular expression, but `{}` is not in the alphabet {}. Leave only the "
      "expression on the line, in symbols of the alphabet.",
      used.name(context.alphabet.size()), context.alphabet.listed());
}

Answer read_bare_expression(const AnswerFile& file, const ReadContext& context) {
  const std::string_view line = expression_line(file);
  if (line.empty()) throw unrecognised_text({});
  const Manuscript& manuscript = file.manuscript();
  if (!manuscript.is_latex())
    return read_expression_line(line, PlaceFinder(file.text()).of(line), context);
  // Its columns are not the file's.
  const Place place{PlaceFinder(manuscript.plain()).of(line).line};
  return manuscript.with_own_places([&] { return read_expression_line(line, place, context); });
}

}  // namespace

extern const Format bare_expression_format{
    .name = "expression",
    .recognises = [](const AnswerFile& file) { return !expression_line(file).empty(); },
    .declares = declared_by_mark,
    .read = read_bare_expression,
    .is_free_text = true};

}  // namespace deltahat
