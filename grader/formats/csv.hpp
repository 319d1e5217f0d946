// Separated values, as spreadsheets write them (RFC 4180, with any separator).
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grader/base/finding.hpp"

namespace deltahat {

struct Cell {
  std::string text;  // without its quotes, or the spaces around it
  Place place;
};
using CsvRow = std::vector<Cell>;

// Where the cell that starts at `at` ends: at a line's end or one of `separators`, outside quotes.
std::size_t end_of_cell(std::string_view text, std::size_t at, std::string_view separators);

// The one of comma, semicolon, tab and `|` that gives the most rows of one width, or that Excel's
// `sep=;` line names. A comma if there is none.
char guess_separator(std::string_view text);
// `text` is as `decode_text` gives it. Rows without any text are left out, as is a `sep=` line; a
// title above the header is a row like any other. An unclosed quote is an InputError.
std::vector<CsvRow> read_csv(std::string_view text, char separator);

// One line, ending in \r\n, with quotes where a cell needs them.
std::string csv_line(const std::vector<std::string>& cells, char separator = ',');
// A user's text with a ' before it if a spreadsheet would take it for a formula.
std::string spreadsheet_text(std::string_view text);

}  // namespace deltahat
