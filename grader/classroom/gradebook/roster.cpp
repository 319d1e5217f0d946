#include "grader/classroom/gradebook/roster.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "grader/base/text.hpp"
#include "grader/classroom/gradebook/roster_maximum.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

std::string heading_key(std::string_view heading) { return join(plain_words(heading), " "); }

// The title in Canvas's "Homework 1 (4711)" or Blackboard's "Homework 1 [Total Pts: 10] |4711".
std::optional<std::string_view> assignment_title(std::string_view heading) {
  if (const auto open = heading.rfind('(');
      open != heading.npos && heading.ends_with(')') &&
      all_digits(heading.substr(open + 1, heading.size() - open - 2))) {
    return trim(heading.substr(0, open));
  }
  if (const auto bar = heading.rfind('|');
      bar != heading.npos && all_digits(heading.substr(bar + 1))) {
    return trim(heading.substr(0, std::min(bar, heading.rfind('['))));
  }
  return std::nullopt;
}

// The number in Moodle's "Participant 4711", whatever the word is.
std::optional<std::string> participant_number(std::string_view cell) {
  const auto digits = cell.find_first_of("0123456789");
  if (digits == 0 || digits == cell.npos || !all_digits(cell.substr(digits))) return std::nullopt;
  return std::string(cell.substr(digits));
}

[[noreturn]] void throw_choose_column(const Roster& roster, const std::string& problem,
                                      const std::vector<std::size_t>& columns) {
  InputError error(Code::roster_column, problem + " Name the column for the grades with --column.",
                   roster.sheet.rows()[roster.header][0].place);
  for (const std::size_t column : columns) {
    error.finding.detail.push_back(roster.sheet.text(roster.header, column));
  }
  throw InputError(error.finding);
}

std::vector<std::size_t> columns_where(const Roster& roster,
                                       const std::function<bool(const std::string&)>& test) {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < roster.sheet.rows()[roster.header].size(); ++column) {
    if (test(roster.sheet.text(roster.header, column))) columns.push_back(column);
  }
  return columns;
}

std::vector<std::size_t> columns_titled(const Roster& roster, const std::string& title) {
  return columns_where(roster, [&](const std::string& heading) {
    return heading_key(heading) == heading_key(title) ||
           heading_key(assignment_title(heading).value_or(heading)) == heading_key(title);
  });
}

std::size_t wanted_column(const Roster& roster, const std::string& wanted) {
  std::vector<std::size_t> columns = columns_titled(roster, wanted);
  if (columns.empty()) {
    columns = columns_where(roster, [&](const std::string& heading) {
      return (" " + heading_key(heading) + " ").find(" " + heading_key(wanted) + " ") !=
             heading.npos;
    });
  }
  if (columns.size() == 1) return columns[0];
  throw_choose_column(
      roster, fmt::format("{} headings match `{}`.", columns.empty() ? "No" : "Several", wanted),
      columns.empty() ? columns_where(roster, [](const auto&) { return true; }) : columns);
}

std::vector<std::size_t> assignment_columns(const Roster& roster) {
  return columns_where(
      roster, [](const std::string& heading) { return assignment_title(heading).has_value(); });
}

bool holds_grades(const Roster& roster, std::size_t column) {
  return std::ranges::any_of(roster.rows, [&](const Roster::Row& row) {
    const std::string cell = heading_key(roster.sheet.text(row.index, column));
    return !cell.empty() && cell != "needs grading" && cell != "in progress" && cell != "ex";
  });
}

// Grades never go into another assignment's column on a guess.
std::size_t assignment_column(const Roster& roster, const std::string& title) {
  const auto titled = columns_titled(roster, title);
  if (titled.size() == 1) return titled[0];
  const auto all = assignment_columns(roster);
  if (all.empty()) return roster.sheet.rows()[roster.header].size();
  if (all.size() == 1 && !holds_grades(roster, all[0])) return all[0];
  throw_choose_column(
      roster,
      fmt::format("No single column is called `{}`, as the assignment is{}.", title,
                  all.size() == 1 ? ", and the only assignment's column has grades already" : ""),
      all);
}

// In any language, the grade stands before the maximum, which is the same number in every row.
std::size_t moodle_grade_column(const Roster& roster) {
  const Sheet& sheet = roster.sheet;
  if (const auto column = sheet.column_headed(roster.header, {"grade"})) return *column;
  for (std::size_t column = sheet.rows()[roster.header].size(); column-- > 2;) {
    const auto maximum = parse_sheet_number(sheet.text(roster.rows[0].index, column));
    const auto fits = [&](const Roster::Row& row) {
      const std::string& grade = sheet.text(row.index, column - 1);
      return parse_sheet_number(sheet.text(row.index, column)) == maximum &&
             (grade.empty() || parse_sheet_number(grade));
    };
    if (maximum > 0 && std::ranges::all_of(roster.rows, fits)) return column - 1;
  }
  throw_choose_column(roster, "No column of this worksheet looks like a grade out of a maximum.",
                      columns_where(roster, [](const auto&) { return true; }));
}

struct IdentityColumns {
  std::size_t id = 0;
  std::size_t name = 0;
  std::optional<std::size_t> first_name, last_name;
  std::vector<std::size_t> logins;
};

IdentityColumns identity_columns(const Roster& roster, std::size_t id_column) {
  const Sheet& sheet = roster.sheet;
  const auto heads_login = [](const std::string& heading) {
    const auto words = plain_words(heading);
    return !assignment_title(heading) && std::ranges::any_of(words, [](const std::string& word) {
      return word == "id" || word == "username" || word == "email" || word == "mail";
    });
  };
  return {id_column,
          sheet.column_headed(roster.header, {"student", "full name", "name"})
              .value_or(id_column == 0 ? 1 : 0),
          sheet.column_headed(roster.header, {"first name", "firstname"}),
          sheet.column_headed(roster.header, {"last name", "lastname"}),
          columns_where(roster, heads_login)};
}

void read_rows(Roster& roster, const IdentityColumns& identity) {
  const Sheet& sheet = roster.sheet;
  const auto& [id_column, name, first, last, login_columns] = identity;
  for (std::size_t index = roster.header + 1; index < sheet.rows().size(); ++index) {
    std::string cell = sheet.text(index, id_column);
    if (cell.ends_with(".0"))
      cell.resize(cell.size() - 2);  // a spreadsheet took the id for a number
    const std::string id =
        roster.lms == Layout::moodle ? participant_number(cell).value_or("") : cell;
    if (id.empty()) continue;
    Roster::Row row{index, {sheet.text(index, name), id, "", roster.lms}};
    if (first && last) row.person.name = sheet.text(index, *first) + " " + sheet.text(index, *last);
    for (const std::size_t column : login_columns) {
      const std::string& login = sheet.text(index, column);
      if (column != id_column && !login.empty()) row.logins.push_back(login);
    }
    roster.rows.push_back(std::move(row));
  }
}

// Whether this is the header of a Moodle worksheet, in whatever language.
bool heads_participants(const Sheet& sheet, std::size_t header) {
  const auto starts_with_participant = [](const CsvRow& row) {
    return participant_number(row[0].text).has_value();
  };
  const CsvRow& headings = sheet.rows()[header];
  const auto below = std::span(sheet.rows()).subspan(header + 1);
  return headings.size() >= 4 && std::ranges::count(headings, "", &Cell::text) == 0 &&
         !starts_with_participant(headings) &&
         2 * std::ranges::count_if(below, starts_with_participant) > std::ssize(below);
}

// Sets `header` and `lms`, and returns the column of the ids. A title may stand above the header.
std::size_t find_header(Roster& roster) {
  const Sheet& sheet = roster.sheet;
  for (std::size_t& row = roster.header; row < sheet.rows().size(); ++row) {
    if (sheet.rows()[row].size() < 2) continue;
    const auto canvas = sheet.column_headed(row, {"id"});
    const auto moodle = sheet.column_headed(row, {"identifier"});
    const auto blackboard = sheet.column_headed(row, {"username"});
    const bool translated =
        canvas.value_or(0) == 0 && blackboard != 0 && heads_participants(sheet, row);
    if (moodle || translated) {
      roster.lms = Layout::moodle;
      return moodle.value_or(0);
    }
    roster.lms = canvas ? Layout::canvas : Layout::blackboard;
    if (canvas || blackboard) return canvas ? *canvas : *blackboard;
  }
  throw InputError(Code::unknown_roster,
                   "This is not Canvas's gradebook export, Moodle's grading worksheet or "
                   "Blackboard's download: no column is headed ID, Identifier or Username.");
}

// The LMS needs these to find the student again, and the maximum to read the grade.
void check_takes_grades(const Roster& roster, const IdentityColumns& identity) {
  const std::size_t column = roster.column;
  const std::string key = heading_key(roster.heading);
  // Where no heading says so, the names' column is only a guess.
  const std::string& cell = roster.sheet.text(roster.rows[0].index, column);
  const bool names = column == identity.name && !assignment_title(roster.heading) &&
                     !cell.empty() && !parse_sheet_number(cell);
  if (names || column == identity.id || column == identity.first_name ||
      column == identity.last_name || std::ranges::count(identity.logins, column) != 0 ||
      key == "section" || key == "group" || key == "maximum grade") {
    throw_choose_column(
        roster,
        fmt::format("`{}` is not a column for grades, and would be overwritten.", roster.heading),
        assignment_columns(roster));
  }
}

}  // namespace

Roster read_roster(std::string bytes, const std::string& wanted, const std::string& title) {
  Roster roster{Sheet(std::move(bytes))};
  const IdentityColumns identity = identity_columns(roster, find_header(roster));
  read_rows(roster, identity);
  if (roster.rows.empty()) throw InputError(Code::empty_roster, "This roster lists no student.");
  const bool moodle = roster.lms == Layout::moodle;
  if (!wanted.empty()) {
    roster.column = wanted_column(roster, wanted);
  } else {
    roster.column = moodle ? moodle_grade_column(roster) : assignment_column(roster, title);
  }
  const bool added = roster.column == roster.sheet.rows()[roster.header].size();
  roster.heading =
      added ? spreadsheet_text(title) : roster.sheet.text(roster.header, roster.column);
  const auto doubt = [&](std::string message) {
    roster.doubts.push_back({Code::gradebook_column, Severity::warning, std::move(message)});
  };
  if (!added) check_takes_grades(roster, identity);
  if (added) {
    doubt(fmt::format("The roster has no assignment's column, so `{}` is added.", title));
  } else if (!moodle && wanted.empty() && columns_titled(roster, title).empty()) {
    doubt(fmt::format("No column is called `{}`, so the only assignment, `{}`, is filled in.",
                      title, roster.heading));
  }
  read_maximum(roster);
  return roster;
}

}  // namespace deltahat::classroom
