#include "grader/formats/csv.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "grader/base/places.hpp"
#include "grader/base/text.hpp"

namespace deltahat {
namespace {

std::optional<char> declared_separator(std::string_view text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  if (line.size() == 5 && ascii_lower(line).starts_with("sep=")) return line.back();
  return std::nullopt;
}

// Reads the quoted text that starts at `at`, and moves past it. Nothing if the quote never closes.
std::optional<std::string> take_quoted_cell(std::string_view text, std::size_t& at) {
  std::string cell;
  for (std::size_t i = at + 1; i < text.size(); ++i) {
    if (text[i] == '"' && text.substr(++i, 1) != "\"") {
      at = i;
      return cell;
    }
    cell += text[i];
  }
  return std::nullopt;
}

// Leaves `at` on the separator or line end after the cell.
Cell take_cell(std::string_view text, std::size_t& at, char separator, PlaceFinder& places) {
  while (at < text.size() && text[at] == ' ' && separator != ' ') ++at;
  const std::size_t begin = at;
  std::optional<std::string> quoted;
  if (text.substr(at, 1) == "\"") {
    quoted = take_quoted_cell(text, at);
    if (!quoted) {
      throw InputError(Code::unclosed_quote, "This quote is never closed. Add the closing \".",
                       places.span(begin, begin + 1));
    }
  }
  const std::size_t rest = at;
  while (at < text.size() && text[at] != separator && text[at] != '\n') ++at;
  const std::string whole = quoted.value_or("").append(text.substr(rest, at - rest));
  return {std::string(trim(whole)), places.of(trim(text.substr(begin, at - begin)))};
}

// How many lines have the commonest number of separators, and that number.
std::pair<std::size_t, std::size_t> regularity(std::string_view text, char separator) {
  std::map<std::size_t, std::size_t> lines_with;
  std::size_t count = 0;
  bool in_quotes = false;
  for (const char c : text) {
    if (c == '"') in_quotes = !in_quotes;
    if (in_quotes) continue;
    if (c == separator) ++count;
    if (c == '\n') ++lines_with[std::exchange(count, 0)];
  }
  ++lines_with[count];
  std::pair<std::size_t, std::size_t> best;
  for (const auto& [separators, lines] : lines_with) {
    if (separators > 0) best = std::max(best, {lines, separators});
  }
  return best;
}

}  // namespace

char guess_separator(std::string_view text) {
  if (const auto declared = declared_separator(text)) return *declared;
  text = cut_to(text, 100'000);
  char best = ',';
  std::pair<std::size_t, std::size_t> best_score;
  // On a tie the rarer character wins: commas also occur inside names.
  for (const char separator : {'\t', ';', '|', ','}) {
    const auto score = regularity(text, separator);
    if (score > best_score) {
      best = separator;
      best_score = score;
    }
  }
  return best;
}

std::vector<CsvRow> read_csv(std::string_view text, char separator) {
  PlaceFinder places(text);
  std::vector<CsvRow> rows;
  for (std::size_t at = declared_separator(text) ? 6 : 0; at < text.size(); ++at) {
    CsvRow row{take_cell(text, at, separator, places)};
    while (at < text.size() && text[at] == separator) {
      row.push_back(take_cell(text, ++at, separator, places));
    }
    if (std::any_of(row.begin(), row.end(), [](const Cell& cell) { return !cell.text.empty(); })) {
      rows.push_back(std::move(row));
    }
  }
  return rows;
}

std::string csv_line(const std::vector<std::string>& cells, char separator) {
  const std::string special{separator, '"', '\n', '\r'};
  std::vector<std::string> written;
  for (const std::string& cell : cells) {
    const bool plain = cell.find_first_of(special) == std::string::npos && trim(cell) == cell;
    written.push_back(plain ? cell : '"' + replace_all(cell, "\"", "\"\"") + '"');
  }
  return join(written, {&separator, 1}) + "\r\n";
}

std::string spreadsheet_text(std::string_view text) {
  const bool formula = trim(text).find_first_of("=+-@") == 0 || text.find_first_of("\t\r") == 0;
  return (formula ? "'" : "") + std::string(text);
}

}  // namespace deltahat
