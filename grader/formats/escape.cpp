// Users' text, safe for its surroundings.
#include <fmt/core.h>

#include <utility>

#include "grader/base/text.hpp"
#include "grader/base/utf8.hpp"
#include "grader/exercise/notation/lists.hpp"
#include "grader/exercise/notation/symbols.hpp"
#include "grader/formats/write.hpp"
#include "grader/formats/yaml/lookahead.hpp"

namespace deltahat {
namespace {

// Characters that cannot be seen, or that reading a file drops or replaces.
bool needs_yaml_escape(std::uint32_t point) {
  return point < ' ' || (point >= 0x7F && point <= 0xA0) || point == 0xAD ||
         (point >= 0x2000 && point <= 0x200F) || (point >= 0x2028 && point <= 0x202F) ||
         (point >= 0x205F && point <= 0x206F) || point == 0x3000 ||
         (point >= 0xFB00 && point <= 0xFB02) || point == 0xFEFF;
}

bool is_plain_yaml(std::string_view text) {
  if (needs_quotes(text, true) || trim(text) != text || is_one_of(text[0], "-.</=")) return false;
  if (is_ellipsis(text)) return false;
  if (!written_range(text).empty() || (may_mean_epsilon(text) && text != "ε")) return false;
  int depth = 0;
  for (std::size_t at = 0; at < text.size();) {
    const auto decoded = decode_utf8(text, at);
    if (!decoded || needs_yaml_escape(decoded->point) || is_one_of(text[at], "#;\"\\="))
      return false;
    if (colon_length(text, at) + comma_length(text, at) > 0) return false;
    depth += bracket_step(text, at);
    if (depth < 0) return false;
    at += decoded->length;
  }
  return depth == 0 && quote_length(text, 0) == 0 && dash_length(text, 0) == 0;
}

std::string_view latex_for(std::string_view character) {
  static constexpr std::pair<std::string_view, std::string_view> spellings[] = {
      {"\\", "\\textbackslash{}"},
      {"~", "\\textasciitilde{}"},
      {"^", "\\textasciicircum{}"},
      {"<", "\\textless{}"},
      {">", "\\textgreater{}"},
      {"|", "\\textbar{}"},
      {"`", "\\textasciigrave{}"},
      {"\"", "\\texttt{\\char34}"},
      {"␣", "\\textvisiblespace{}"},
      {"–", "--"},
      {"ε", "\\ensuremath{\\varepsilon}"},
      {"ϵ", "\\ensuremath{\\epsilon}"},
      {"λ", "\\ensuremath{\\lambda}"},
      {"α", "\\ensuremath{\\alpha}"},
      {"β", "\\ensuremath{\\beta}"},
      {"γ", "\\ensuremath{\\gamma}"},
      {"δ", "\\ensuremath{\\delta}"},
      {"σ", "\\ensuremath{\\sigma}"},
      {"Σ", "\\ensuremath{\\Sigma}"},
      {"∅", "\\ensuremath{\\emptyset}"},
      {"∪", "\\ensuremath{\\cup}"},
      {"⊥", "\\ensuremath{\\bot}"},
      {"→", "\\ensuremath{\\rightarrow}"},
      {"′", "\\ensuremath{'}"}};
  for (const auto& [plain, spelling] : spellings) {
    if (plain == character) return spelling;
  }
  return character;
}

}  // namespace

std::string yaml_quoted(std::string_view text) {
  std::string quoted = "\"";
  for (std::size_t at = 0; at < text.size();) {
    const Decoded decoded = decode_utf8(text, at).value_or(Decoded{0xFFFD, 1});
    if (decoded.point == '\n' || decoded.point == '\t') {
      quoted += decoded.point == '\n' ? "\\n" : "\\t";
    } else if (needs_yaml_escape(decoded.point)) {
      quoted += fmt::format("\\u{:04X}", decoded.point);
    } else {
      if (decoded.point == '"' || decoded.point == '\\') quoted += '\\';
      append_utf8(quoted, decoded.point);
    }
    at += decoded.length;
  }
  return quoted + '"';
}

std::string yaml_scalar(std::string_view text) {
  return is_plain_yaml(text) ? std::string(text) : yaml_quoted(text);
}

std::string escape_xml(std::string_view text) {
  std::string escaped;
  escaped.reserve(text.size());
  for (std::size_t at = 0; at < text.size();) {
    const Decoded decoded = decode_utf8(text, at).value_or(Decoded{0xFFFD, 1});
    at += decoded.length;
    const std::uint32_t point = decoded.point;
    const bool forbidden = (point < ' ' && point != '\n' && point != '\t' && point != '\r') ||
                           point == 0xFFFE || point == 0xFFFF;
    switch (point) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      case '\'': escaped += "&#39;"; break;
      default: append_utf8(escaped, forbidden ? 0xFFFD : point);
    }
  }
  return escaped;
}

std::string escape_latex(std::string_view text) {
  std::string escaped;
  for (const std::string_view character : code_points(text)) {
    const char first = character[0];
    if (static_cast<unsigned char>(first) < ' ' || first == '\x7F') {
      escaped += ' ';
    } else if (is_one_of(first, "{}$&#%_")) {
      escaped += {'\\', first};
    } else {
      // TeX would join -- into a dash, and '' into a quote.
      if (is_one_of(first, "-',") && escaped.ends_with(first)) escaped += "{}";
      escaped += latex_for(character);
    }
  }
  return escaped;
}

}  // namespace deltahat
