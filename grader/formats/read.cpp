#include "grader/formats/read.hpp"

#include <algorithm>
#include <utility>

#include "grader/base/places.hpp"
#include "grader/base/text.hpp"
#include "grader/exercise/answer_keys.hpp"
#include "grader/formats/att/att.hpp"
#include "grader/formats/editors/jflap.hpp"
#include "grader/formats/editors/web_editors.hpp"
#include "grader/formats/table/table.hpp"
#include "grader/formats/yaml/lenient.hpp"
#include "grader/formats/yaml/lookahead.hpp"

namespace deltahat {
namespace {

// The value after the word "exercise" at `at`, if that word is a key.
std::string exercise_key_value(std::string_view text, std::size_t at) {
  constexpr std::size_t longest = 300;
  const std::string_view before = text.substr(0, at).substr(at - std::min(at, longest));
  const std::size_t previous = before.find_last_not_of(" \t");
  const char mark = previous == before.npos ? '\n' : before[previous];
  const bool in_braces = is_one_of(mark, "\"'{");
  if (mark != '\n' && !in_braces) return {};
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  if (trim(line).starts_with('#')) return {};

  text = cut_to(text.substr(at + std::string_view("exercise").size()), longest);
  std::size_t begin = after_blanks(text, quote_length(text, 0));
  const std::size_t colon = byte_at(text, begin) == '=' ? 1 : colon_length(text, begin);
  if (colon == 0 || is_line_done(text, begin + colon)) return {};
  begin = after_blanks(text, begin + colon);
  const std::size_t quote = quote_length(text, begin);
  std::size_t end = begin += quote;
  const std::size_t last = plain_line_end(text, begin);
  while (end < last && (quote == 0 || quote_length(text, end) == 0) &&
         !(in_braces && is_one_of(text[end], ",}"))) {
    ++end;
  }
  return std::string(trim(text.substr(begin, end - begin)));
}

std::string exercise_in(std::string_view text) {
  const std::string lower = ascii_lower(text);
  for (auto at = lower.find("exercise"); at != lower.npos; at = lower.find("exercise", at + 1)) {
    if (auto id = exercise_key_value(text, at); !id.empty()) return id;
  }
  return {};
}

bool has_extension(std::string_view name, std::initializer_list<std::string_view> extensions) {
  const std::string lower = ascii_lower(name);
  return std::any_of(extensions.begin(), extensions.end(),
                     [&](std::string_view extension) { return lower.ends_with(extension); });
}

// What the lines of a text say about its format.
struct Signs {
  bool answer_keys = false;  // it has a key that no table's title would, or it is JSON
  std::size_t keys = 0;
  std::size_t others = 0;  // lines that are neither keys nor comments
};

Signs signs_in(std::string_view text) {
  Signs signs;
  for (std::size_t at = 0; at < text.size() && !signs.answer_keys; at = line_end(text, at) + 1) {
    at = after_blanks(text, at);
    if (is_line_done(text, at)) continue;
    auto key = find_key_end(text, at, true);
    if (!key) key = find_assignment(text, at);
    const std::string_view usual = key ? answer_key(text.substr(at, key->text - at)) : "";
    const bool json = text[at] == '{' && signs.keys + signs.others == 0 &&
                      (is_line_done(text, at + 1) || text.find(':', at) < line_end(text, at));
    signs.answer_keys = json || usual == "start" || usual == "regex" || usual == "words" ||
                        usual == "word" || usual == "accepted" || usual == "invariants" ||
                        usual == "explanation";
    ++(key ? signs.keys : signs.others);
  }
  return signs;
}

// A YAML comment silently ends `regex: 0* # 1*`, which matters only if # is a symbol.
void warn_of_cut_expression(std::string_view text, Answer& answer) {
  const auto* expression = std::get_if<Expression>(&answer.content);
  if (expression == nullptr || !expression->alphabet.find("#")) return;
  const auto lines = split(text, '\n');
  if (!expression->place.known() || expression->place.line > lines.size()) return;
  const std::string_view line = lines[expression->place.line - 1];
  const std::size_t at = line.find(expression->text);
  if (at == std::string_view::npos) return;
  const std::size_t next = after_blanks(line, at + expression->text.size());
  if (byte_at(line, next) != '#') return;
  answer.findings.push_back({Code::hash_comment, Severity::warning,
                             "After a space, `#` starts a comment, so the expression ends here. If "
                             "# is a symbol, put the whole expression in quotes.",
                             PlaceFinder(text).of(line.substr(next))});
}

Answer read_yaml_answer(std::string_view text, const ReadContext& context,
                        std::vector<Finding>& findings) {
  const Node document = parse_lenient_yaml(text, context.limits, findings, context.alphabet);
  if (auto answer = read_editor_document(document, context)) return std::move(*answer);
  Answer answer = answer_from_document(document, context);
  warn_of_cut_expression(text, answer);
  return answer;
}

// In Markdown with one block of code, the block alone, on its own lines. Else the whole text.
std::string fenced_part(std::string_view text) {
  const std::size_t open = text.starts_with("```") ? 0 : text.find("\n```");
  const std::size_t close = open == text.npos ? open : text.find("\n```", open + 1);
  if (close == text.npos || text.find("\n```", close + 1) != text.npos ||
      signs_in(text.substr(0, open)).answer_keys || signs_in(text.substr(close)).answer_keys) {
    return std::string(text);
  }
  const std::string_view before = text.substr(0, open);
  return std::string(std::count(before.begin(), before.end(), '\n'), '\n')
      .append(text.substr(open, close - open));
}

Answer read_markup(std::string_view text, const ReadContext& context) {
  const std::string head = ascii_lower(text.substr(0, 500));
  if (head.find("<html") != head.npos || head.find("<!doctype html") != head.npos) {
    throw InputError(Code::not_jflap,
                     "This is a web page (HTML), not an automaton. If you downloaded it, download "
                     "the file itself instead of the page that shows it.");
  }
  return read_jflap(text, context);
}

Answer read_decoded(std::string_view text, std::string_view name, const ReadContext& context,
                    std::vector<Finding>& findings) {
  const std::string_view content = trim(text);
  if (content.empty()) {
    throw InputError(Code::empty_file, "This file is empty. Check that your work was saved in it.");
  }
  if (content.starts_with("<?") || content.starts_with("<!") || content.starts_with("<structure") ||
      (content.starts_with('<') && !has_start_row(text))) {
    return read_markup(text, context);
  }
  if (looks_like_att(text)) return {.content = read_att(text, context, findings)};

  const Signs signs = signs_in(text);
  if (!signs.answer_keys) {
    if (has_start_row(text)) return read_table(text, context);
    if (signs.keys == 0 && signs.others > 0 && has_extension(name, {".att"})) {
      return {.content = read_att(text, context, findings)};
    }
    const bool tabular = signs.keys == 0 || has_extension(name, {".csv", ".tsv"});
    if (signs.others > 1 && tabular && !content.starts_with("- ")) return read_table(text, context);
  }
  const std::size_t from_decoding = findings.size();
  try {
    if (text.find("```") == text.npos) return read_yaml_answer(text, context, findings);
    return read_yaml_answer(fenced_part(text), context, findings);
  } catch (const InputError&) {
    auto table = signs.answer_keys ? read_table_among_keys(text, context) : std::nullopt;
    if (!table) throw;
    findings.resize(from_decoding);
    return std::move(*table);
  }
}

}  // namespace

Node read_document(std::string bytes, const Limits& limits, std::vector<Finding>& findings) {
  return parse_lenient_yaml(decode_text(std::move(bytes), limits, findings), limits, findings);
}

Answer read_answer(std::string bytes, std::string_view name, const ReadContext& context) {
  std::vector<Finding> findings;
  const std::string text = decode_text(std::move(bytes), context.limits, findings);
  Answer answer = read_decoded(text, name, context, findings);
  answer.findings.insert(answer.findings.begin(), findings.begin(), findings.end());
  return answer;
}

std::string declared_exercise(std::string_view bytes) {
  constexpr std::size_t enough = 200'000;
  try {
    std::vector<Finding> ignored;
    return exercise_in(decode_text(std::string(cut_to(bytes, enough)), {}, ignored));
  } catch (const Failure&) {
    return {};  // a file that is not text declares nothing
  }
}

}  // namespace deltahat
