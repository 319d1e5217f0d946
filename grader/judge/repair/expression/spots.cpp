#include "grader/judge/repair/expression/spots.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat::regex_repair {
namespace {

constexpr std::size_t longest_quote = 24;
constexpr std::size_t longest_marked_line = 200;

// "`(ab)*`" or "the second `a`"; "" if that would not make it plain. `part` is a view into `text`.
std::string name_of_part(std::string_view part, std::string_view text) {
  constexpr std::array ordinals{"first", "second", "third", "fourth", "fifth", "sixth"};
  if (part.size() > longest_quote || part.find_first_of("`\n") != part.npos) return "";
  std::size_t before = 0;
  std::size_t after = 0;
  for (auto at = text.find(part); at != text.npos; at = text.find(part, at + 1)) {
    before += text.data() + at < part.data() ? 1 : 0;
    after += text.data() + at > part.data() ? 1 : 0;
  }
  if (before + after == 0) return fmt::format("`{}`", part);
  if (after == 0 && before > 1) return fmt::format("the last `{}`", part);
  return before < ordinals.size() ? fmt::format("the {} `{}`", ordinals[before], part) : "";
}

std::string what_to_look_at(Change::Topic topic, const std::string& part) {
  switch (topic) {
    case Change::Topic::repeat: return "how often " + part + " may occur";
    case Change::Topic::grouping: return "how " + part + " is grouped";
    case Change::Topic::joint: return "how " + part + " is joined to what follows";
    case Change::Topic::piece: return "what " + part + " matches";
    case Change::Topic::gap_before: return "what may come before " + part;
    case Change::Topic::gap_after: return "what may come after " + part;
    case Change::Topic::cases: break;
  }
  return "the cases that " + part + " leaves out";
}

// A second change may touch what the first has moved. The mark is still a whole part of the text.
Spot widened(Spot spot, const Tokens& written) {
  const auto is_marked = [&](const Token& token) {
    return spot.first <= token.source && token.source <= spot.last;
  };
  for (std::size_t at = written.size(); at-- > 1;) {
    const bool needs_operand =
        written[at].kind == Token::Kind::repeat || written[at].kind == Token::Kind::either;
    if (needs_operand && written[at].source == spot.first) {
      spot.first = std::min(spot.first, written[at - 1].source);
    }
  }
  for (std::size_t at = 0; at < written.size(); ++at) {
    const Token& partner = written[at + written[at].width - 1];
    if (is_marked(written[at]) == is_marked(partner)) continue;
    spot.first = std::min(spot.first, written[at].source);
    spot.last = std::max(spot.last, partner.source);
  }
  return spot;
}

// For an expression that the file does not hold as it stands, such as one in LaTeX.
void mark_in_detail(std::string_view text, std::string_view before, std::string_view part,
                    Finding& finding) {
  const std::size_t line_start = before.rfind('\n') + 1;
  const std::string_view line = split(text.substr(line_start), '\n').front();
  const std::string pointer = std::exchange(finding.pointer, "");
  finding.place = {finding.place.line};
  if (line.size() > longest_marked_line) return;
  finding.place = {};
  finding.detail = {std::string(line),
                    std::string(display_width(before.substr(line_start)), ' ') +
                        std::string(display_width(split(part, '\n').front()), '^') + " " + pointer};
}

}  // namespace

Spot spot_of(const Change& change, const Tokens& tokens) {
  Spot spot{change.topic};
  for (std::size_t at = change.begin; at < change.end; ++at) {
    if (tokens[at].source == Token::none) continue;
    spot.first = std::min(spot.first, tokens[at].source);
    spot.last = std::max(spot.last, tokens[at].source);
  }
  return spot;
}

Finding pointing_at(std::vector<Spot> spots, const Notation& notation,
                    const Expression& expression) {
  const std::string_view text = expression.text;
  const std::uint64_t changes = spots.size();
  const Spot whole = spot_of({.end = notation.written().size()}, notation.written());
  std::erase_if(spots, [](const Spot& spot) { return spot.first == Token::none; });
  if (spots.empty()) spots.push_back(whole);
  std::vector<std::string> phrases;
  for (Spot& spot : spots) {
    spot = widened(spot, notation.written());
    std::string part = name_of_part(notation.excerpt(spot.first, spot.last).text, text);
    if (part.empty() && spot.first == whole.first && spot.last == whole.last)
      part = "the whole expression";
    if (part.empty() && !phrases.empty()) continue;
    std::string phrase = what_to_look_at(spot.topic, part.empty() ? "the marked part" : part);
    if (!contains(phrases, phrase)) phrases.push_back(std::move(phrase));
  }
  const Excerpt marked = notation.excerpt(spots[0].first, spots[0].last);
  Finding finding = repair_note(changes, true, marked.place, join(phrases, ", and at "));
  const std::string_view before = text.substr(0, marked.text.data() - text.data());
  const std::string_view line = trim(text);
  const bool columns_are_known = expression.place.column != 0 && !contains(line, '\n') &&
                                 expression.place.length >= count_code_points(line);
  if (!columns_are_known) mark_in_detail(text, before, marked.text, finding);
  finding.facts.push_back({"offset", count_code_points(before)});
  finding.facts.push_back({"length", count_code_points(marked.text)});
  return finding;
}

}  // namespace deltahat::regex_repair
