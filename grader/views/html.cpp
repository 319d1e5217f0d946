#include "grader/views/html.hpp"

#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/formats/write.hpp"

namespace deltahat {
namespace {

std::string source_line_html(const Finding& finding, std::string_view source) {
  constexpr std::size_t context = 60;
  const Place& place = finding.place;
  const auto lines = split(source, '\n');
  if (!place.known() || source.empty() || place.line > lines.size()) return "";
  const auto characters = code_points(lines[place.line - 1]);
  const auto part = [&](std::size_t begin, std::size_t end) {
    std::string text;
    for (std::size_t i = begin; i < std::min(end, characters.size()); ++i) text += characters[i];
    return escape_xml(text);
  };
  const std::size_t at = std::max(place.column, 1U) - 1;
  const std::size_t end = at + std::min<std::size_t>(std::max(place.length, 1U), context);
  std::string html = element("span class=\"line\"", fmt::format("line {}", place.line)) +
                     part(at - std::min(at, context), at) + element("mark", part(at, end)) +
                     part(end, end + context);
  if (!finding.pointer.empty()) html += text_element("em", "← " + finding.pointer);
  return element("pre class=\"source\"", html);
}

}  // namespace

std::string html_page(std::string_view title_text, std::string_view style, std::string body_html) {
  return fill_asset("page.html", {{"title", escape_xml(title_text)},
                                  {"style", fill_asset("common.css") + fill_asset(style)},
                                  {"body", std::move(body_html)}});
}

std::string element(std::string_view tag, std::string_view html) {
  return fmt::format("<{}>{}</{}>", tag, html, tag.substr(0, tag.find(' ')));
}

std::string text_element(std::string_view tag, std::string_view text) {
  return element(tag, escape_xml(text));
}

std::string prose_html(std::string_view text) {
  return render_prose(text, escape_xml, "<code>", "</code>");
}

std::string paragraphs_html(std::string_view text) {
  std::string html;
  for (const auto& lines : paragraphs_of(text)) {
    html += element("p", replace_all(prose_html(join(lines, "\n")), "\n", "<br>"));
  }
  return html;
}

std::string word_html(std::string_view spelt_word) {
  return text_element("code class=\"word\"", spelt_word.empty() ? "ε" : spelt_word);
}

std::string finding_html(const Finding& finding, std::string_view source) {
  std::string html = finding.message.empty() ? "" : element("p", prose_html(finding.message));
  if (!finding.detail.empty()) html += text_element("pre", join(finding.detail, "\n"));
  html += source_line_html(finding, source);
  return element(fmt::format("div class=\"remark {}\"", name_of(finding.severity)), html);
}

}  // namespace deltahat
