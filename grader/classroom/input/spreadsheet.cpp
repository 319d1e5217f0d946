#include "grader/classroom/input/spreadsheet.hpp"

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/base/utf8.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/formats/answer_file.hpp"

namespace deltahat::classroom {
namespace {

// How wide a file's code units are, and which of a unit's bytes holds an ASCII character.
struct Units {
  std::size_t width = 1;
  std::size_t low_byte = 0;

  explicit Units(std::string_view bytes) {
    const auto zero = [&](std::size_t at) { return at < bytes.size() && bytes[at] == '\0'; };
    const bool little = bytes.starts_with("\xFF\xFE") || (zero(1) && !zero(0));
    const bool big = bytes.starts_with("\xFE\xFF") || zero(0);
    if (!little && !big) return;
    width = (little ? zero(2) && zero(3) : zero(0) && zero(1)) ? 4 : 2;
    low_byte = little ? 0 : width - 1;
  }

  // A character for each unit: itself if it is ASCII. That is enough to find the cells.
  std::string outline(std::string_view bytes) const {
    std::string text;
    for (std::size_t at = 0; at + width <= bytes.size(); at += width) {
      const std::string_view unit = bytes.substr(at, width);
      const bool narrow = std::ranges::count(unit, '\0') + 1 == std::ssize(unit);
      text += narrow && unit[low_byte] != '\0' ? unit[low_byte] : '?';
    }
    return text;
  }

  std::string encode(std::string_view text) const {
    if (width == 1) return std::string(text);
    std::string bytes;
    for (const std::string_view character : code_points(text)) {
      std::uint32_t point = decode_utf8(character, 0).value_or(Decoded{0xFFFD, 1}).point;
      if (point > 0xFFFF) point = U'\uFFFD';
      std::string unit(width, '\0');
      unit[0] = static_cast<char>(point & 0xFFU);
      unit[1] = static_cast<char>(point >> 8U);
      if (low_byte != 0) std::ranges::reverse(unit);
      bytes += unit;
    }
    return bytes;
  }
};

std::vector<std::size_t> line_starts(std::string_view text) {
  // The outline shows a byte-order mark as a question mark, or as itself.
  std::vector<std::size_t> starts{text.find_first_not_of("?\xEF\xBB\xBF\xFE\xFF")};
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\n' || (text[at] == '\r' && text.substr(at + 1, 1) != "\n")) {
      starts.push_back(at + 1);
    }
  }
  return starts;
}

}  // namespace

Spreadsheet::Spreadsheet(std::string bytes) : bytes_(std::move(bytes)) {
  if (bytes_.starts_with("PK\3\4") || bytes_.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError(Code::not_text,
                     "This is not a CSV file, but a workbook such as .xlsx, or a zip. Open it in "
                     "your spreadsheet program and save it as CSV.");
  }
  const std::string decoded = decode_text(bytes_, Limits::generous(), findings_);
  separator_ = guess_separator(decoded);
  rows_ = read_csv(decoded, separator_);
}

const std::string& Spreadsheet::text(std::size_t row, std::size_t column) const {
  static const std::string nothing;
  return column < rows_[row].size() ? rows_[row][column].text : nothing;
}

std::optional<std::size_t> Spreadsheet::column_headed(
    std::size_t row, const std::vector<std::string_view>& headings) const {
  for (std::size_t column = 0; column < rows_[row].size(); ++column) {
    if (contains(headings, plain_text(text(row, column)))) return column;
  }
  return std::nullopt;
}

std::string Spreadsheet::with_column(std::size_t column,
                                     const std::map<std::size_t, std::string>& cells) const {
  const Units units(bytes_);
  const std::string outline = units.outline(bytes_);
  const std::vector<std::size_t> starts = line_starts(outline);
  std::string result;
  std::size_t copied = 0;  // in units
  for (const auto& [row, value] : cells) {
    std::size_t begin = starts.at(rows_[row][0].place.line - 1);
    std::size_t end = end_of_cell(outline, begin, {&separator_, 1});
    std::string text;
    for (std::size_t i = 0; i < column; ++i) {
      const bool short_row = end == outline.size() || outline[end] != separator_;
      if (short_row) text += separator_;
      begin = short_row ? end : end + 1;
      end = end_of_cell(outline, begin, {&separator_, 1});
    }
    const std::string cell(trim(csv_line({value}, separator_)));
    const bool keep_quotes = outline.compare(begin, 1, "\"") == 0 && !cell.starts_with('"');
    text += keep_quotes ? '"' + cell + '"' : cell;
    result += bytes_.substr(copied * units.width, (begin - copied) * units.width);
    result += units.encode(text);
    copied = end;
  }
  return result + bytes_.substr(copied * units.width);
}

std::optional<double> parse_sheet_number(std::string_view text) {
  const auto mark = text.find_last_of(".,");
  if (mark == std::string_view::npos) return parse_decimal(text);
  const std::string whole = replace_all(text.substr(0, mark), text[mark] == '.' ? "," : ".", "");
  return parse_decimal(whole + "." + std::string(text.substr(mark + 1)));
}

}  // namespace deltahat::classroom
