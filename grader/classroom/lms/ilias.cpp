// ILIAS: a folder <Last>_<First>_<login>_<user> for each student. "Team <number>" holds one such
// folder for each member who uploaded something.
#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/classroom/lms/lms.hpp"
#include "grader/classroom/names/everyday_words.hpp"

namespace deltahat::classroom {
namespace {

// An underscore also stands for a letter that ILIAS cannot spell, and a login may have one.
std::optional<Person> ilias_user(const Item& folder) {
  std::vector<std::string> parts;
  for (const std::string_view part : split(folder.name, '_')) {
    if (!part.empty()) parts.emplace_back(part);
  }
  if (!folder.is_folder || parts.size() < 4 || !all_digits(parts.back())) return std::nullopt;
  const std::string login = parts[parts.size() - 2];
  parts.resize(parts.size() - 2);
  const auto is_no_name = [](const std::string& part) { return any_of(part, is_digit); };
  if (any_of(parts, is_no_name) || is_sheet_word(ascii_lower(parts[0])) ||
      is_usual_subfolder(login)) {
    return std::nullopt;
  }
  const std::string longer_login = parts.size() > 2 ? parts.back() + "_" + login : "";
  std::rotate(parts.begin(), parts.end() - 1, parts.end());
  return Person{.name = join(parts, " "), .id = login, .login = longer_login};
}

std::optional<Label> ilias_label(const Item& item) {
  if (const auto user = ilias_user(item)) return Label{{*user}};
  if (!item.name.starts_with("Team ") || !all_digits(item.name.substr(5))) return std::nullopt;
  Label team{.group = item.name};
  for (const Item& child : item.children) {
    if (const auto member = ilias_user(child)) team.people.push_back(*member);
  }
  return team.people.empty() ? std::nullopt : std::optional(team);
}

void warn_of_teams(const Item& folder, Labels& labels) {
  const auto team = find_if(labels, [](const auto& entry) { return !entry.second.group.empty(); });
  if (team == labels.end()) return;
  team->second.warnings.push_back(folder.finding(
      Code::group_members,
      "ILIAS names only those members of a team who uploaded a file. To grade the "
      "others too, give the roster a column `Group` with names such as `Team 501`."));
}

}  // namespace

extern const Lms ilias_lms{.title = "ILIAS",
                           .layout = {"ilias", "an ILIAS download"},
                           .label = ilias_label,
                           .amend = warn_of_teams,
                           .own_files = {".xlsx", ".xls"},
                           .late_prefixes = {"Verspaetete Abgabe - ", "Late Submission - "}};

}  // namespace deltahat::classroom
