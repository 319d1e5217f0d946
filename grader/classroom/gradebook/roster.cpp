#include "grader/classroom/gradebook/roster.hpp"

#include <fmt/core.h>

#include <functional>

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

[[noreturn]] void throw_choose_column(const Roster& roster, const std::string& problem,
                                      const std::vector<std::size_t>& columns) {
  InputError error(Code::roster_column, roster.sheet.rows()[roster.header][0].place,
                   problem + " Name the column for the grades with --column.");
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
    return plain_text(heading) == plain_text(title) ||
           plain_text(read_heading(heading).title.value_or(heading)) == plain_text(title);
  });
}

std::size_t wanted_column(const Roster& roster, const std::string& wanted) {
  std::vector<std::size_t> columns = columns_titled(roster, wanted);
  if (columns.empty()) {
    columns = columns_where(roster, [&](const std::string& heading) {
      return (" " + plain_text(heading) + " ").find(" " + plain_text(wanted) + " ") != heading.npos;
    });
  }
  if (columns.size() == 1) return columns[0];
  throw_choose_column(
      roster, fmt::format("{} headings match `{}`.", columns.empty() ? "No" : "Several", wanted),
      columns.empty() ? columns_where(roster, [](const auto&) { return true; }) : columns);
}

std::vector<std::size_t> assignment_columns(const Roster& roster) {
  return columns_where(
      roster, [](const std::string& heading) { return read_heading(heading).title.has_value(); });
}

bool holds_grades(const Roster& roster, std::size_t column) {
  return any_of(roster.rows, [&](const Roster::Row& row) {
    const std::string& cell = roster.sheet.text(row.index, column);
    return !awaits_grade(cell) && !is_among(plain_text(cell), {"ex", "n a"});
  });
}

// Grades never go into another assignment's column on a guess.
std::size_t assignment_column(const Roster& roster, const std::string& title) {
  const auto titled = columns_titled(roster, title);
  if (titled.size() == 1) return titled[0];
  const auto all = assignment_columns(roster);
  if (all.empty() && !roster.lms->gradebook.takes_new_column) {
    throw InputError(Code::roster_column,
                     "This export has no grade in points. Export the assignment's grade item too.");
  }
  if (all.empty()) return roster.sheet.rows()[roster.header].size();
  if (all.size() == 1 && !holds_grades(roster, all[0])) return all[0];
  throw_choose_column(
      roster,
      fmt::format("No single column is called `{}`, as the assignment is{}.", title,
                  all.size() == 1 ? ", and the only assignment's column has grades already" : ""),
      all);
}

std::size_t worksheet_column(const Roster& roster) {
  if (const auto column = roster.lms->gradebook.grade_column(roster)) return *column;
  throw_choose_column(roster, "No column of this worksheet looks like a grade out of a maximum.",
                      columns_where(roster, [](const auto&) { return true; }));
}

// Else the ids of its rows are logins.
bool has_private_ids(const Roster& roster) {
  return roster.lms->private_ids && roster.lms->gradebook.has_download_ids;
}

struct IdentityColumns {
  std::size_t id = 0;
  std::optional<std::size_t> name, first_name, last_name, group;
  std::vector<std::size_t> logins;
};

IdentityColumns identity_columns(const Roster& roster, std::size_t id_column) {
  const Spreadsheet& sheet = roster.sheet;
  const auto heads_login = [](const std::string& heading) {
    const auto words = plain_words(heading);
    return !read_heading(heading).title && any_of(words, [](const std::string& word) {
      return is_among(word, {"id", "orgdefinedid", "username", "login", "email", "mail"});
    });
  };
  auto name = sheet.column_headed(roster.header, {"student", "full name", "name", "users"});
  // In a translated export the names stand beside the ids, but blind marking leaves them out.
  const std::size_t beside = id_column == 0 ? 1 : 0;
  if (!name && has_private_ids(roster) && roster.status_column() != beside) name = beside;
  return {id_column,
          name,
          sheet.column_headed(roster.header, {"first name", "firstname"}),
          sheet.column_headed(roster.header, {"last name", "lastname"}),
          sheet.column_headed(roster.header, {"group", "group name", "team", "gruppe", "groupe",
                                              "grupo", "gruppo", "groep"}),
          columns_where(roster, heads_login)};
}

void read_rows(Roster& roster, const IdentityColumns& identity) {
  const Spreadsheet& sheet = roster.sheet;
  const auto& [id_column, name, first, last, group, login_columns] = identity;
  for (std::size_t index = roster.header + 1; index < sheet.rows().size(); ++index) {
    std::string id = sheet.text(index, id_column);
    if (id.ends_with(".0")) id.resize(id.size() - 2);  // a spreadsheet took it for a number
    if (const auto id_in_cell = roster.lms->gradebook.id_in_cell) id = id_in_cell(id);
    if (id.empty()) continue;
    Roster::Row row{index, {name ? sheet.text(index, *name) : "", id, "", roster.lms}};
    const bool has_logins = !has_private_ids(roster);
    if (!has_logins && !sheet.text(index, id_column).starts_with(id))
      row.blind_name = sheet.text(index, id_column);
    if (first && last)
      row.person.name = trim(sheet.text(index, *first) + " " + sheet.text(index, *last));
    if (row.person.name.empty()) row.person.name = row.blind_name.empty() ? id : row.blind_name;
    if (group) row.group = sheet.text(index, *group);
    const auto add_login = [&](std::string_view cell) {
      const std::string login = ascii_lower(cell.substr(cell.starts_with('#') ? 1 : 0));
      if (!login.empty()) row.logins.insert({login, login.substr(0, login.find('@'))});
    };
    if (has_logins) add_login(id);
    for (const std::size_t column : login_columns) {
      if (column != id_column) add_login(sheet.text(index, column));
    }
    roster.rows.push_back(std::move(row));
  }
}

// Sets `header` and `lms`, and returns the column of the ids. A title may stand above the header.
std::size_t find_header(Roster& roster) {
  const Spreadsheet& sheet = roster.sheet;
  for (std::size_t& row = roster.header; row < sheet.rows().size(); ++row) {
    if (sheet.rows()[row].size() < 2 && !sheet.column_headed(row, {"username"})) continue;
    for (const bool by_heading : {false, true}) {
      for (const Lms& lms : all_lms()) {
        const GradebookForm& form = lms.gradebook;
        if (by_heading ? form.id_heading.empty() : form.id_column == nullptr) continue;
        roster.lms = &lms;
        const auto column = by_heading ? sheet.column_headed(row, {plain_text(form.id_heading)})
                                       : form.id_column(sheet, row);
        if (column) return *column;
      }
    }
  }
  std::vector<std::string> exports, headings;
  for (const Lms& lms : all_lms()) {
    if (lms.gradebook.name.empty()) continue;
    exports.push_back(fmt::format("{}'s {}", lms.title, lms.gradebook.name));
    headings.emplace_back(lms.gradebook.id_heading);
  }
  throw InputError(Code::unknown_roster, "This is not {}: no column is headed {}.",
                   english_list(exports, "or"), english_list(headings, "or"));
}

// The LMS needs these to find the student again, and the maximum to read the grade.
void check_takes_grades(const Roster& roster, const IdentityColumns& identity) {
  const std::size_t column = roster.column;
  // Where no heading says so, the names' column is only a guess.
  const std::string& cell = roster.sheet.text(roster.rows[0].index, column);
  const bool names = column == identity.name && !read_heading(roster.heading).title &&
                     !cell.empty() && !parse_sheet_number(cell);
  if (names || column == identity.id || column == identity.first_name ||
      column == identity.last_name || column == identity.group ||
      contains(identity.logins, column) ||
      is_among(plain_text(roster.heading), {"section", "maximum grade", "end of line indicator"})) {
    throw_choose_column(
        roster,
        fmt::format("`{}` is not a column for grades, and would be overwritten.", roster.heading),
        assignment_columns(roster));
  }
}

}  // namespace

bool awaits_grade(std::string_view cell) {
  const std::string words = plain_text(cell);
  return is_among(cell, {"", "-", "–"}) || words.starts_with("needs grading") ||
         words.starts_with("in progress");
}

Roster read_roster(std::string bytes, const std::string& wanted, const std::string& title) {
  Roster roster{{Spreadsheet(std::move(bytes))}};
  const IdentityColumns identity = identity_columns(roster, find_header(roster));
  read_rows(roster, identity);
  if (roster.rows.empty()) throw InputError(Code::empty_roster, "This roster lists no student.");
  const bool worksheet = roster.lms->gradebook.grade_column != nullptr;
  if (!wanted.empty()) {
    roster.column = wanted_column(roster, wanted);
  } else {
    roster.column = worksheet ? worksheet_column(roster) : assignment_column(roster, title);
  }
  const bool added = roster.gains_column();
  roster.heading =
      added ? spreadsheet_text(title) : roster.sheet.text(roster.header, roster.column);
  const auto doubt = [&](std::string message) {
    roster.doubts.push_back(Warning(Code::gradebook_column, std::move(message)));
  };
  if (!added) check_takes_grades(roster, identity);
  if (added) {
    doubt(fmt::format("The roster has no assignment's column, so `{}` is added.", title));
  } else if (!worksheet && wanted.empty() && columns_titled(roster, title).empty()) {
    doubt(fmt::format("No column is called `{}`, so the only assignment, `{}`, is filled in.",
                      title, roster.heading));
  }
  read_maximum(roster);
  const auto read_statuses = roster.lms->gradebook.read_statuses;
  roster.knows_statuses = read_statuses == nullptr || read_statuses(roster);
  roster.has_other_assignments = any_of(
      assignment_columns(roster), [&](std::size_t column) { return column != roster.column; });
  return roster;
}

}  // namespace deltahat::classroom
