// Where things end in YAML as beginners write it. These only look; lenient.cpp rewrites.
// Each takes the text and an offset, which may be the text's size.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace deltahat {

inline char byte_at(std::string_view text, std::size_t at) {
  return at < text.size() ? text[at] : '\n';
}
inline bool is_one_of(char c, std::string_view choices) {
  for (const char choice : choices) {
    if (c == choice) return true;
  }
  return false;
}

// Each of these gives the length in bytes of such a character, or 0. They know the look-alikes that
// word processors put in: no-break spaces, curly quotes, full-width punctuation, bullets.
std::size_t blank_length(std::string_view text, std::size_t at);
std::size_t quote_length(std::string_view text, std::size_t at);
std::size_t colon_length(std::string_view text, std::size_t at);
std::size_t comma_length(std::string_view text, std::size_t at);
std::size_t dash_length(std::string_view text, std::size_t at);  // that starts a list's item

std::size_t line_end(std::string_view text, std::size_t at);
std::size_t after_blanks(std::string_view text, std::size_t at);
bool is_break(std::string_view text, std::size_t at);  // a blank, or the line's end
// Whether only blanks and a comment are left on the line.
bool is_line_done(std::string_view text, std::size_t at);
std::size_t indent_width(std::string_view indent, std::size_t tab_width);

// These give the offset just past the closing character, if it comes before `limit`.
std::optional<std::size_t> straight_quote_end(std::string_view text, std::size_t at,
                                              std::size_t limit);
// With curly quotes too. The closing quote must be one that YAML's punctuation or a break follows.
std::optional<std::size_t> quote_end(std::string_view text, std::size_t at, std::size_t limit);
// Of the bracket at `at`, on the same line.
std::optional<std::size_t> group_end(std::string_view text, std::size_t at);

// The end of the unquoted text on this line, before any comment and blanks.
std::size_t plain_line_end(std::string_view text, std::size_t at);

struct KeyEnd {
  std::size_t text;   // past the key
  std::size_t colon;  // where its colon is
};
// Nothing if the line does not go on with `key:`. A `tight` colon needs no space after it.
std::optional<KeyEnd> find_key_end(std::string_view text, std::size_t at, bool tight);
// The same for `key = value`.
std::optional<KeyEnd> find_assignment(std::string_view text, std::size_t at);

// Whether a parser would take this unquoted text for something else.
bool needs_quotes(std::string_view plain, bool in_brackets);

}  // namespace deltahat
