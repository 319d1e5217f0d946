#include "grader/classroom/gradebook/roster_maximum.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grader/base/text.hpp"

namespace deltahat::classroom {
namespace {

void doubt_maximum(Roster& roster, std::string_view problem) {
  const std::string outcome =
      roster.maximum ? fmt::format("It is taken as {}; --no-scale leaves the totals as they are.",
                                   format_score(*roster.maximum))
                     : "The totals are not scaled.";
  roster.doubts.push_back(
      {Code::gradebook_maximum, Severity::warning,
       fmt::format("The maximum of `{}` {}. {}", roster.heading, problem, outcome)});
}

std::string without_group_spaces(std::string_view text) {
  std::string joined(text);
  for (const char* space : {" ", "\u00A0", "\u202F", "'", "’"})
    joined = replace_all(joined, space, "");
  return joined;
}

// "1,000" and "100.000" may each be a thousand times what they seem. Moodle never groups digits,
// and Blackboard does not pad with zeros.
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
  const bool moodle = roster.lms == Layout::moodle;
  const bool thousands = two_readings && mark == 1 && !moodle;
  roster.maximum = thousands ? parse_decimal(text.substr(0, 1) + text.substr(2)) : value;
  roster.decimal_comma = mark != text.npos && text[mark] == (thousands ? '.' : ',');
  const bool sure =
      moodle ? mark > 1 : thousands && roster.lms == Layout::blackboard && text.ends_with('0');
  if (two_readings && !sure) {
    doubt_maximum(roster, fmt::format("is `{}`, which can be read in two ways", written));
  }
}

void read_moodle_maximum(Roster& roster) {
  const Sheet& sheet = roster.sheet;
  const auto headed = sheet.column_headed(roster.header, {"maximum grade"});
  if (!headed && sheet.column_headed(roster.header, {"scale"})) {
    throw InputError(Code::roster_scale,
                     "This assignment is graded on a scale. Give it points in Moodle, and download "
                     "the worksheet again.");
  }
  // In a translated worksheet, it follows the grade.
  const std::size_t column = headed.value_or(roster.column + 1);
  const std::string& first = sheet.text(roster.rows[0].index, column);
  take_maximum(roster, first);
  const auto differs = [&](const Roster::Row& row) {
    return parse_sheet_number(sheet.text(row.index, column)) != parse_sheet_number(first);
  };
  if (roster.maximum && std::ranges::any_of(roster.rows, differs)) {
    doubt_maximum(roster, "differs from row to row");
  }
}

// "1,000" in Blackboard's "Homework 1 [Total Pts: 1,000 Score] |4711".
std::optional<std::string_view> maximum_in_heading(std::string_view heading) {
  const auto colon = heading.find(": ", heading.rfind('['));
  if (colon == heading.npos || heading.ends_with(')')) return std::nullopt;
  std::string_view rest = heading.substr(colon + 2);
  rest = rest.substr(0, rest.find(']'));
  const auto last_digit = rest.find_last_of("0123456789");
  return last_digit == rest.npos ? rest : rest.substr(0, last_digit + 1);
}

// Canvas has a "Points Possible" row above the students, and may have one without a label.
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
  if (roster.lms == Layout::moodle) return read_moodle_maximum(roster);
  if (roster.column == roster.sheet.rows()[roster.header].size()) return;
  auto written = maximum_in_heading(roster.heading);
  if (!written) written = points_possible(roster);
  if (written) take_maximum(roster, *written);
}

}  // namespace deltahat::classroom
