// Pieces that the pages share. Parameters named `text` are escaped here; `html` is trusted.
#pragma once

#include <string>
#include <string_view>

#include "grader/base/finding.hpp"
#include "grader/views/templates.hpp"

namespace deltahat {

// A whole page, with the common style and the asset `style`.
std::string html_page(std::string_view title_text, std::string_view style, std::string body_html);

// `tag` may have attributes: "td class=\"score\"".
std::string element(std::string_view tag, std::string_view html);
std::string text_element(std::string_view tag, std::string_view text);
// With `backticks` as code.
std::string prose_html(std::string_view text);
std::string paragraphs_html(std::string_view text);
std::string word_html(std::string_view spelt_word);
// A remark with its trace, and the line of `source` that it points at.
std::string finding_html(const Finding& finding, std::string_view source);

}  // namespace deltahat
