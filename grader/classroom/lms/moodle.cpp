// Moodle: <Full Name>_<participant>_assignsubmission_<plugin>[_[<file>]], and the offline grading
// worksheet of one assignment, in any language. A group has its own name and number there.
#include <algorithm>
#include <span>

#include "grader/base/ranges.hpp"
#include "grader/base/text.hpp"
#include "grader/classroom/lms/lms.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

// <Full Name>_<participant>
std::optional<Person> moodle_participant(std::string_view who) {
  const auto cut = who.rfind('_');
  if (cut == who.npos || !all_digits(who.substr(cut + 1))) return std::nullopt;
  return Person{std::string(who.substr(0, cut)), std::string(who.substr(cut + 1))};
}

std::optional<Label> moodle_label(const Item& item) {
  const std::string_view name = item.name;
  constexpr std::string_view mark = "_assignsubmission_";
  const auto at = name.find(mark);
  if (at == name.npos) return std::nullopt;
  const std::string who(name.substr(0, at));
  Person person = moodle_participant(who).value_or(Person{who, who});
  if (person.name == "Participant") person.name += " " + person.id;
  const auto cut = name.find('_', at + mark.size());
  return Label{{person}, 0, std::string(cut == name.npos ? "" : name.substr(cut + 1))};
}

// The number in "Participant 4711", whatever the word is.
std::string participant_number(std::string_view cell) {
  const auto digits = cell.find_first_of("0123456789");
  if (digits == 0 || digits == cell.npos || !all_digits(cell.substr(digits))) return "";
  return std::string(cell.substr(digits));
}

// A translated worksheet is known by the participants in its first column.
std::optional<std::size_t> moodle_id_column(const Spreadsheet& sheet, std::size_t header) {
  if (const auto column = sheet.column_headed(header, {"identifier"})) return column;
  const auto is_participant = [](const CsvRow& row) {
    return !participant_number(row[0].text).empty();
  };
  const CsvRow& headings = sheet.rows()[header];
  const auto below = std::span(sheet.rows()).subspan(header + 1);
  // Logins such as `user12` look like participants too.
  const bool translated = sheet.column_headed(header, {"id"}).value_or(0) == 0 &&
                          sheet.column_headed(header, {"username"}) != 0 && headings.size() >= 4 &&
                          std::ranges::count(headings, "", &Cell::text) == 0 &&
                          !is_participant(headings) &&
                          2 * count_if(below, is_participant) > below.size();
  return translated ? std::optional<std::size_t>(0) : std::nullopt;
}

// In any language, the grade stands before the maximum, which is the same number in every row.
std::optional<std::size_t> moodle_grade_column(const ClassList& list) {
  const Spreadsheet& sheet = list.sheet;
  if (const auto column = sheet.column_headed(list.header, {"grade"})) return column;
  for (std::size_t column = sheet.rows()[list.header].size(); column-- > 2;) {
    const auto maximum = parse_sheet_number(sheet.text(list.rows[0].index, column));
    const auto fits = [&](const ClassList::Row& row) {
      const std::string& grade = sheet.text(row.index, column - 1);
      return parse_sheet_number(sheet.text(row.index, column)) == maximum &&
             (grade.empty() || parse_sheet_number(grade));
    };
    if (maximum > 0 && all_of(list.rows, fits)) return column - 1;
  }
  return std::nullopt;
}

std::size_t moodle_maximum_column(const ClassList& list, std::size_t grade_column) {
  const auto headed = list.sheet.column_headed(list.header, {"maximum grade"});
  if (!headed && list.sheet.column_headed(list.header, {"scale"})) {
    throw InputError(Code::roster_scale,
                     "This assignment is graded on a scale. Give it points in Moodle, and download "
                     "the worksheet again.");
  }
  return headed.value_or(grade_column + 1);
}

// In English, German, French and Spanish. A status is "Submitted for grading - 3 days late".
void read_moodle_status(const std::string& cell, ClassList::Row& row, bool& understood) {
  const auto says = [words = " " + plain_text(cell) + " "](std::initializer_list<const char*> any) {
    return any_of(any, [&](const std::string& phrase) {
      return words.find(" " + phrase + " ") != words.npos;
    });
  };
  row.late = says({"late", "zu spat", "spater", "en retard de", "despues"});
  if (says({"draft", "entwurf", "brouillon", "borrador"})) {
    row.doubt = "It is a draft, which was never submitted.";
  } else if (says({"reopened", "erneut geoffnet", "rouvert", "reabierto"})) {
    row.doubt = "The submission was reopened, and not submitted again.";
  } else if (says({"no submission", "keine abgabe", "pas de travail", "sin entrega"})) {
    row.doubt = "The worksheet has no submission, so it may be older than the download.";
  } else if (!cell.empty() && !says({"submitted", "abgegeben", "remis", "enviado"})) {
    understood = false;
  }
}

bool moodle_statuses(ClassList& list) {
  const Spreadsheet& sheet = list.sheet;
  const auto status = list.status_column();
  const auto headed = sheet.column_headed(list.header, {"grade can be changed"});
  const auto grade = moodle_grade_column(list);
  const auto says_no = [&](const ClassList::Row& row, std::size_t column) {
    return is_among(plain_text(sheet.text(row.index, column)), {"no", "nein", "non"});
  };
  bool understood = status.has_value() || sheet.column_headed(list.header, {"identifier"});
  for (ClassList::Row& row : list.rows) {
    if (status) read_moodle_status(sheet.text(row.index, *status), row, understood);
    // It follows the maximum, or the state of the marking workflow after that.
    row.locked = headed ? says_no(row, *headed)
                        : grade && (says_no(row, *grade + 2) || says_no(row, *grade + 3));
  }
  return understood;
}

}  // namespace

extern const Lms moodle_lms{
    .title = "Moodle",
    .layout = {"moodle", "a Moodle download"},
    .label = moodle_label,
    .owner_of_renamed = moodle_participant,
    .unmistakable = true,
    .private_ids = true,
    .gradebook = {.name = "grading worksheet",
                  .id_heading = "Identifier",
                  .id_column = moodle_id_column,
                  .id_in_cell = participant_number,
                  .grade_column = moodle_grade_column,
                  .maximum_column = moodle_maximum_column,
                  .read_statuses = moodle_statuses,
                  .before_upload =
                      "Moodle silently skips a row that was graded after this worksheet was "
                      "downloaded, as by an earlier upload. Use a fresh worksheet, and check "
                      "that the confirmation lists every grade. The upload also rewrites the "
                      "feedback comments, without their formatting.",
                  .groups_digits = false}};

}  // namespace deltahat::classroom
