#include "grader/formats/csv.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <tuple>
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

// Past the quote that closes the one at `at`, or npos. A doubled quote closes and opens again.
std::size_t end_of_quotes(std::string_view text, std::size_t at) {
  while (at < text.size() && text[at] == '"') {
    at = text.find('"', at + 1);
    if (at != text.npos) ++at;
  }
  return at;
}

// Leaves `at` on the separator or line end after the cell.
Cell take_cell(std::string_view text, std::size_t& at, char separator, PlaceFinder& places) {
  const std::size_t begin = std::exchange(at, end_of_cell(text, at, {&separator, 1}));
  const std::string_view cell = text.substr(begin, at - begin);
  const std::size_t open = std::min(cell.find_first_not_of(' '), cell.size());
  const std::size_t rest = end_of_quotes(cell, open);
  if (rest == cell.npos) {
    throw InputError(Code::unclosed_quote, places.span(begin + open, begin + open + 1),
                     "This quote is never closed. Add the closing \".");
  }
  const std::string quoted =
      rest == open ? "" : replace_all(cell.substr(open + 1, rest - open - 2), "\"\"", "\"");
  return {std::string(trim(quoted + std::string(cell.substr(rest)))),
          places.of(trim(cell.substr(open)))};
}

}  // namespace

std::size_t end_of_cell(std::string_view text, std::size_t at, std::string_view separators) {
  if (separators != " ") at = text.find_first_not_of(' ', at);
  const std::string ends = std::string(separators) + "\r\n";
  return std::min(text.find_first_of(ends, end_of_quotes(text, at)), text.size());
}

char guess_separator(std::string_view text) {
  if (const auto declared = declared_separator(text)) return *declared;
  constexpr std::string_view candidates = ",|;\t";
  text = cut_to(text, 100'000);
  // By a candidate and its number in a line. Any of them may end a cell, so that the quotes of the
  // true one hide the others.
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> lines_with;
  std::map<std::size_t, std::size_t> in_line;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    at = end_of_cell(text, at, candidates);
    if (at < text.size() && text[at] != '\n') {
      if (text[at] != '\r') ++in_line[candidates.find(text[at])];
    } else {
      for (const auto& count : std::exchange(in_line, {})) ++lines_with[count];
    }
  }
  // On a tie the later, rarer character wins: commas also occur inside names.
  std::tuple<std::size_t, std::size_t, std::size_t> best;
  for (const auto& [count, lines] : lines_with)
    best = std::max(best, {lines, count.second, count.first});
  return candidates[std::get<2>(best)];
}

std::vector<CsvRow> read_csv(std::string_view text, char separator) {
  PlaceFinder places(text);
  std::vector<CsvRow> rows;
  for (std::size_t at = declared_separator(text) ? 6 : 0; at < text.size(); ++at) {
    CsvRow row{take_cell(text, at, separator, places)};
    while (at < text.size() && text[at] == separator) {
      row.push_back(take_cell(text, ++at, separator, places));
    }
    if (any_of(row, [](const Cell& cell) { return !cell.text.empty(); })) {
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
