// The most points that a roster's grade column takes.
#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/classroom/gradebook/roster.hpp"

namespace deltahat::classroom {
namespace {

void doubt_maximum(Roster& roster, std::string_view problem) {
  const std::string outcome =
      roster.maximum ? fmt::format("It is taken as {}; --no-scale leaves the totals as they are.",
                                   format_score(*roster.maximum))
                     : "The totals are not scaled.";
  roster.doubts.push_back(Warning(Code::gradebook_maximum, "The maximum of `{}` {}. {}",
                                  roster.heading, problem, outcome));
}

std::string without_group_spaces(std::string_view text) {
  std::string joined(text);
  for (const char* space : {" ", "\u00A0", "\u202F", "'", "’"})
    joined = replace_all(joined, space, "");
  return joined;
}

// "1,000" and "100.000" may each be a thousand times what they seem.
void take_maximum(Roster& roster, std::string_view written) {
  const std::string text = without_group_spaces(written);
  const auto value = parse_sheet_number(text);
  if (!value || *value < 0) {
    return doubt_maximum(
        roster, written.empty() ? "is missing" : fmt::format("cannot be read from `{}`", written));
  }
  if (*value == 0) return;
  const auto mark = text.find_last_of(".,");
  const bool two_readings = mark != text.npos && mark == text.find_first_of(".,") && mark >= 1 &&
                            mark <= 3 && mark + 4 == text.size() && text[0] != '0';
  const GradebookForm& form = roster.lms->gradebook;
  const bool thousands = two_readings && mark == 1 && form.groups_digits;
  roster.maximum = thousands ? parse_decimal(text.substr(0, 1) + text.substr(2)) : value;
  roster.decimal_comma = mark != text.npos && text[mark] == (thousands ? '.' : ',');
  const bool sure =
      form.groups_digits ? thousands && !form.pads_decimals && text.ends_with('0') : mark > 1;
  if (two_readings && !sure) {
    doubt_maximum(roster, fmt::format("is `{}`, which can be read in two ways", written));
  }
}

void take_maximum_from_column(Roster& roster, std::size_t column) {
  const Spreadsheet& sheet = roster.sheet;
  const std::string& first = sheet.text(roster.rows[0].index, column);
  take_maximum(roster, first);
  const auto differs = [&](const Roster::Row& row) {
    return parse_sheet_number(sheet.text(row.index, column)) != parse_sheet_number(first);
  };
  if (roster.maximum && any_of(roster.rows, differs)) {
    doubt_maximum(roster, "differs from row to row");
  }
}

// A row such as "Points Possible" may stand above the students, beside one without a label.
std::optional<std::string_view> points_possible(const Roster& roster) {
  std::optional<std::string_view> unreadable;
  for (std::size_t row = roster.header + 1; row < roster.rows[0].index; ++row) {
    const std::string& cell = roster.sheet.text(row, roster.column);
    if (parse_sheet_number(without_group_spaces(cell))) return cell;
    if (!cell.empty() && !roster.sheet.text(row, 0).empty()) unreadable = cell;
  }
  return unreadable;
}

}  // namespace

void read_maximum(Roster& roster) {
  if (const auto column_of = roster.lms->gradebook.maximum_column) {
    return take_maximum_from_column(roster, column_of(roster, roster.column));
  }
  if (roster.gains_column()) return;
  auto written = read_heading(roster.heading).maximum;
  if (!written) written = points_possible(roster);
  if (written) take_maximum(roster, *written);
}

}  // namespace deltahat::classroom
