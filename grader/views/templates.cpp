#include "grader/views/templates.hpp"

#include "grader/base/embedded.hpp"
#include "grader/base/text.hpp"

namespace deltahat {

std::span<const EmbeddedFile> page_assets();

std::string fill_asset(std::string_view name, const Slots& slots) {
  std::string_view rest = find_embedded(page_assets(), name).value();
  std::string filled;
  for (auto open = rest.find("{{"); open != std::string_view::npos; open = rest.find("{{")) {
    const auto close = rest.find("}}", open);
    const auto slot = slots.find(rest.substr(open + 2, close - open - 2));
    const bool known = slot != slots.end();  // LaTeX has double braces of its own
    filled.append(rest.substr(0, open)).append(known ? slot->second : "{");
    rest.remove_prefix(known ? close + 2 : open + 1);
  }
  return filled.append(rest);
}

std::vector<std::vector<std::string>> paragraphs_of(std::string_view text) {
  std::vector<std::vector<std::string>> paragraphs(1);
  bool after_prose = false;
  for (const std::string_view line : split(trim(text), '\n')) {
    const bool prose = !line.empty() && !line.starts_with(' ') && !line.starts_with("- ");
    if (trim(line).empty()) {
      if (!paragraphs.back().empty()) paragraphs.emplace_back();
    } else if (prose && after_prose) {
      paragraphs.back().back().append(" ").append(line);
    } else {
      paragraphs.back().emplace_back(trim(line));
    }
    after_prose = prose;
  }
  return paragraphs;
}

std::string render_prose(std::string_view text, std::string (*escape)(std::string_view),
                         std::string_view open, std::string_view close) {
  const auto parts = split(text, '`');
  std::string rendered;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i % 2 == 0) {
      rendered += escape(parts[i]);
    } else if (i + 1 < parts.size()) {
      rendered.append(open).append(escape(parts[i])).append(close);
    } else {
      rendered += escape("`" + std::string(parts[i]));
    }
  }
  return rendered;
}

}  // namespace deltahat
