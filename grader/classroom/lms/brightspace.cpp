// Brightspace: "<user>-<assignment> - <Name> - Sep 24, 2026 926 PM" for each upload, as a folder or
// before " - <file>". The export of the grades has other ids, so its rows are found by name.
#include <array>

#include "grader/base/text.hpp"
#include "grader/classroom/lms/lms.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

// A number that grows with the time. It is 0 if the words are a date that is not understood.
std::optional<std::int64_t> brightspace_time(std::string_view text) {
  constexpr std::array months{"jan", "feb", "mar", "apr", "may", "jun",
                              "jul", "aug", "sep", "oct", "nov", "dec"};
  std::vector<std::string> words = plain_words(text);
  const auto year = find_if(words, [](const std::string& word) {
    return word.size() == 4 && word.starts_with("20") && all_digits(word);
  });
  if (year == words.end() || words.size() < 4) return std::nullopt;
  if (year != words.begin() + 2) return 0;
  if (all_digits(words[0])) words[0].swap(words[1]);
  const auto month = find_if(months, [&](const char* name) { return words[0].starts_with(name); });
  const std::string half = words.back();
  const bool twelve_hours = half == "am" || half == "pm";
  const auto day = parse_integer(words[1]);
  auto clock = parse_integer(join({year + 1, words.end() - (twelve_hours ? 1 : 0)}, ""));
  if (month == months.end() || !day || *day > 31 || !clock || *clock > 2'359) return 0;
  if (twelve_hours) clock = *clock % 1'200 + (half == "pm" ? 1'200 : 0);
  return ((*parse_integer(*year) * 12 + (month - months.begin())) * 32 + *day) * 2'400 + *clock;
}

// Some sites put the user name or the student number beside the name.
Person brightspace_user(std::string_view id, std::string_view who) {
  Person person{.id = std::string(id)};
  std::vector<std::string> words, numbered;
  for (const std::string_view word : split(who, ' ')) {
    if (word.empty() || word == "-") continue;
    (word.size() > 3 && any_of(word, is_digit) ? numbered : words).emplace_back(word);
  }
  const bool has_login = numbered.size() == 1 && words.size() >= 2;
  person.name = has_login ? join(words, " ") : std::string(who);
  if (has_login) person.login = numbered[0];
  return person;
}

std::optional<Label> brightspace_label(const Item& item) {
  const std::string_view name = item.name;
  const std::size_t ids_end = name.find(" - ");
  const auto ids = split(name.substr(0, ids_end), '-');
  if (ids_end == name.npos || ids.size() != 2 || !all_of(ids, all_digits)) return std::nullopt;
  const std::size_t who = ids_end + 3;
  for (auto at = name.find("- ", who); at != name.npos; at = name.find("- ", at + 1)) {
    const std::size_t end = name.find(" - ", at + 2);
    const auto time = brightspace_time(name.substr(0, end).substr(at + 2));
    if (!time) continue;
    return Label{{brightspace_user(ids[0], trim(name.substr(who, at - who)))},
                 *time,
                 std::string(end == name.npos ? "" : name.substr(end + 3))};
  }
  return std::nullopt;
}

std::optional<std::size_t> brightspace_id_column(const Spreadsheet& sheet, std::size_t header) {
  if (const auto column = sheet.column_headed(header, {"orgdefinedid"})) {
    return sheet.column_headed(header, {"username"}).value_or(*column);
  }
  if (!sheet.column_headed(header, {"end of line indicator"})) return std::nullopt;
  return sheet.column_headed(header, {"username"});
}

std::string without_hash(std::string_view cell) {
  return std::string(cell.substr(cell.starts_with('#') ? 1 : 0));
}

// "Homework 1 Points Grade <Numeric MaxPoints:100 Weight:10>"
ColumnHeading brightspace_heading(std::string_view heading) {
  const std::string lower = ascii_lower(heading);
  const auto end = lower.find(" points grade");
  if (end == heading.npos) return {};
  constexpr std::string_view mark = "points:";
  const auto at = lower.find(mark, end);
  if (at == heading.npos) return {heading.substr(0, end), ""};
  const std::string_view rest = heading.substr(at + mark.size());
  return {heading.substr(0, end), rest.substr(0, rest.find_first_of(" >"))};
}

}  // namespace

extern const Lms brightspace_lms{
    .title = "Brightspace",
    .layout = {"brightspace", "a Brightspace download"},
    .label = brightspace_label,
    .own_files = {"index.html"},
    .unmistakable = true,
    .private_ids = true,
    .gradebook = {.name = "grade export",
                  .id_heading = "OrgDefinedId",
                  .id_column = brightspace_id_column,
                  .id_in_cell = without_hash,
                  .read_heading = brightspace_heading,
                  .before_upload =
                      "Brightspace imports every grade item in the file, so an old export puts "
                      "old grades back. Use a fresh export of this item alone.",
                  .has_download_ids = false,
                  .takes_new_column = false,
                  .groups_digits = false}};

}  // namespace deltahat::classroom
