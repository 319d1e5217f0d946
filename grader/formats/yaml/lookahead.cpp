#include "grader/formats/yaml/lookahead.hpp"

#include <algorithm>
#include <initializer_list>

namespace deltahat {
namespace {

using Offset = std::optional<std::size_t>;

bool is_ascii_at(std::string_view text, std::size_t at) {
  return static_cast<unsigned char>(byte_at(text, at)) < 0x80;
}

std::size_t match_length(std::string_view text, std::size_t at,
                         std::initializer_list<std::string_view> choices) {
  for (const std::string_view choice : choices) {
    if (text.substr(at).starts_with(choice)) return choice.size();
  }
  return 0;
}

bool is_double_quote(std::string_view text, std::size_t at) {
  return match_length(text, at, {"\"", "“", "”", "„", "«", "»"}) > 0;
}

bool may_follow_quote(std::string_view text, std::size_t at) {
  const std::size_t next = after_blanks(text, at);
  return is_one_of(byte_at(text, next), "\n,;]}#") || colon_length(text, next) > 0 ||
         comma_length(text, next) > 0;
}

// Of `"a"` or `"a", "b"` on one line.
Offset quoted_list_end(std::string_view text, std::size_t at) {
  const std::size_t limit = line_end(text, at);
  while (true) {
    const Offset end = quote_end(text, at, limit);
    if (!end || byte_at(text, after_blanks(text, *end)) != ',') return end;
    at = after_blanks(text, after_blanks(text, *end) + 1);
    if (quote_length(text, at) == 0) return end;
  }
}

}  // namespace

std::size_t blank_length(std::string_view text, std::size_t at) {
  if (is_ascii_at(text, at)) return byte_at(text, at) == ' ' || byte_at(text, at) == '\t' ? 1 : 0;
  const std::string_view three = text.substr(at, 3);
  if (three >= "\u2000" && three <= "\u200A") return 3;
  return match_length(text, at, {"\u00A0", "\u202F", "\u205F", "\u3000"});
}

std::size_t quote_length(std::string_view text, std::size_t at) {
  if (is_ascii_at(text, at)) return byte_at(text, at) == '"' || byte_at(text, at) == '\'' ? 1 : 0;
  return match_length(text, at, {"“", "”", "„", "«", "»", "‘", "’", "‚"});
}

std::size_t colon_length(std::string_view text, std::size_t at) {
  if (is_ascii_at(text, at)) return byte_at(text, at) == ':' ? 1 : 0;
  return match_length(text, at, {"：", "∶"});
}

std::size_t comma_length(std::string_view text, std::size_t at) {
  if (is_ascii_at(text, at)) return byte_at(text, at) == ',' ? 1 : 0;
  return match_length(text, at, {"，"});
}

std::size_t dash_length(std::string_view text, std::size_t at) {
  if (is_ascii_at(text, at)) {
    return byte_at(text, at) == '-' && (is_break(text, at + 1) || text[at + 1] == '[') ? 1 : 0;
  }
  const std::size_t length = match_length(text, at, {"–", "—", "−", "•"});
  return length > 0 && blank_length(text, at + length) > 0 ? length : 0;
}

std::size_t line_end(std::string_view text, std::size_t at) {
  return std::min(text.find('\n', at), text.size());
}

std::size_t after_blanks(std::string_view text, std::size_t at) {
  while (const std::size_t length = blank_length(text, at)) at += length;
  return at;
}

bool is_break(std::string_view text, std::size_t at) {
  return byte_at(text, at) == '\n' || blank_length(text, at) > 0;
}

bool is_line_done(std::string_view text, std::size_t at) {
  return is_one_of(byte_at(text, after_blanks(text, at)), "\n#");
}

std::size_t indent_width(std::string_view indent, std::size_t tab_width) {
  std::size_t width = 0;
  for (std::size_t at = 0; at < indent.size(); at += blank_length(indent, at)) {
    width += indent[at] == '\t' ? tab_width - width % tab_width : 1;
  }
  return width;
}

Offset straight_quote_end(std::string_view text, std::size_t at, std::size_t limit) {
  const char quote = text[at];
  for (std::size_t i = at + 1; i < limit; ++i) {
    const bool escape =
        quote == '"' ? text[i] == '\\' : text[i] == '\'' && byte_at(text, i + 1) == '\'';
    if (escape) {
      ++i;
    } else if (text[i] == quote) {
      return i + 1;
    }
  }
  return std::nullopt;
}

Offset quote_end(std::string_view text, std::size_t at, std::size_t limit) {
  const bool straight = is_ascii_at(text, at);
  if (straight) {
    const Offset end = straight_quote_end(text, at, limit);
    if (end && may_follow_quote(text, *end)) return end;
  }
  const bool doubled = is_double_quote(text, at);
  for (std::size_t i = at + quote_length(text, at); i < limit && text[i] != '\n'; ++i) {
    const std::size_t length = quote_length(text, i);
    if (length == 0 || is_double_quote(text, i) != doubled) continue;
    if ((straight && length == 1) || !may_follow_quote(text, i + length)) break;
    return i + length;
  }
  return std::nullopt;
}

Offset group_end(std::string_view text, std::size_t at) {
  const std::string_view brackets = text[at] == '(' ? "()" : text[at] == '[' ? "[]" : "{}";
  std::size_t depth = 0;
  char previous = ' ';
  for (std::size_t i = at; i < text.size() && text[i] != '\n'; ++i) {
    if (text[i] == brackets[0]) ++depth;
    if (text[i] == brackets[1] && --depth == 0) return i + 1;
    if ((text[i] == '"' || text[i] == '\'') && is_one_of(previous, "[{,:")) {
      const Offset end = straight_quote_end(text, i, text.size());
      if (!end || text.substr(i, *end - i).find('\n') != std::string_view::npos) break;
      i = *end - 1;
    }
    if (text[i] != ' ') previous = text[i];
  }
  return std::nullopt;
}

std::size_t plain_line_end(std::string_view text, std::size_t at) {
  while (byte_at(text, at) != '\n') {
    const std::size_t next = after_blanks(text, at);
    if (next > at && is_one_of(byte_at(text, next), "\n#")) break;
    at = std::max(next, at + 1);
  }
  return at;
}

std::optional<KeyEnd> find_key_end(std::string_view text, std::size_t at, bool tight) {
  const bool quoted = quote_length(text, at) > 0;
  if (quoted || is_one_of(byte_at(text, at), "[{")) {
    const Offset end = quoted ? quoted_list_end(text, at) : group_end(text, at);
    if (!end || colon_length(text, after_blanks(text, *end)) == 0) return std::nullopt;
    return KeyEnd{*end, after_blanks(text, *end)};
  }
  std::optional<KeyEnd> first_tight;
  for (std::size_t end = at; byte_at(text, end) != '\n';) {
    const std::size_t next = after_blanks(text, end);
    if (byte_at(text, next) == '\n' || (next > end && text[next] == '#')) break;
    const std::size_t length = end > at ? colon_length(text, next) : 0;
    if (length > 0 && (tight || length == 1)) {
      if (is_break(text, next + length)) return KeyEnd{end, next};
      if (tight && !first_tight && !text.substr(next).starts_with("://")) {
        first_tight = KeyEnd{end, next};
        if (is_one_of(text[next + length], "[{\"'")) break;
      }
    }
    end = next + 1;
  }
  return first_tight;
}

std::optional<KeyEnd> find_assignment(std::string_view text, std::size_t at) {
  const std::size_t sign = text.find_first_of("=:\n#\"'[{", at);
  if (sign == at || byte_at(text, sign) != '=') return std::nullopt;
  return KeyEnd{text.find_last_not_of(" \t", sign - 1) + 1, sign};
}

bool needs_quotes(std::string_view plain, bool in_brackets) {
  if (plain.empty() || is_one_of(plain[0], "[]{},#&*!|>@`%'\"~")) return true;
  if (is_one_of(plain[0], "-?:") && (is_break(plain, 1) || (in_brackets && plain[0] == ':'))) {
    return true;
  }
  if (plain == "null" || plain == "Null" || plain == "NULL") return true;
  for (std::size_t i = 0; i < plain.size(); ++i) {
    if (plain[i] == ':' && is_break(plain, i + 1)) return true;
    if (in_brackets && is_one_of(plain[i], "?,[]{}")) return true;
  }
  return false;
}

}  // namespace deltahat
