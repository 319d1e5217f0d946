// Sakai: a folder "Last, First(<user>)", "<Group> (<id>)" or "<id> anonymous" for each submission,
// and beside them grades.csv, which is also its gradebook.
#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/classroom/lms/lms.hpp"

namespace deltahat::classroom {
namespace {

constexpr std::string_view sakai_attachments = "Submission attachment(s)";

std::optional<Person> sakai_submitter(std::string_view who) {
  if (who.ends_with(" anonymous")) return Person{std::string(who), std::string(who)};
  const auto open = who.rfind('(');
  if (open == who.npos || !who.ends_with(')')) return std::nullopt;
  return Person{std::string(trim(who.substr(0, open))),
                std::string(who.substr(open + 1, who.size() - open - 2))};
}

// Anybody may name a folder so, but only Sakai puts these into it.
std::optional<Label> sakai_label(const Item& item) {
  const std::string_view name = item.name;
  const std::size_t flat = name.find("_" + std::string(sakai_attachments) + "_");
  const auto is_sakais = [](const Item& child) {
    return is_among(child.name, {sakai_attachments, "timestamp.txt", "Feedback Attachment(s)"});
  };
  if (flat == name.npos && none_of(item.children, is_sakais)) return std::nullopt;
  const auto person = sakai_submitter(name.substr(0, flat));
  if (!person) return std::nullopt;
  return Label{
      {*person},
      0,
      std::string(flat == name.npos ? "" : name.substr(flat + sakai_attachments.size() + 2))};
}

std::optional<std::size_t> sakai_id_column(const Spreadsheet& sheet, std::size_t header) {
  if (!sheet.column_headed(header, {"display id", "users"}) ||
      !sheet.column_headed(header, {"grade"})) {
    return std::nullopt;
  }
  return sheet.column_headed(header, {"id"});
}

bool is_late_in_sakai(const Spreadsheet& sheet, std::size_t header, std::size_t row) {
  const auto column = sheet.column_headed(header, {"late submission"});
  return column && sheet.text(row, *column) == "Late";
}

void mark_late(const Item& folder, Labels& labels) {
  const auto file = std::ranges::find(folder.children, "grades.csv", &Item::name);
  if (file == folder.children.end()) return;
  std::set<std::string> late;
  try {
    if (file->fault) throw InputError(file->fault->finding);
    const Spreadsheet sheet(file->bytes);
    std::size_t header = 0;
    while (header < sheet.rows().size() && !sakai_id_column(sheet, header)) ++header;
    for (std::size_t row = header + 1; row < sheet.rows().size(); ++row) {
      if (is_late_in_sakai(sheet, header, row))
        late.insert(sheet.text(row, *sakai_id_column(sheet, header)));
    }
  } catch (const Failure& failure) {
    labels.begin()->second.warnings.push_back(file->finding(
        Code::unreadable_metadata,
        "Nobody is taken to be late, as this cannot be read. " + failure.finding.message));
  }
  for (auto& [item, label] : labels) label.late = late.contains(label.people[0].id);
}

std::optional<std::size_t> sakai_grade_column(const ClassList& list) {
  const std::string& type = list.sheet.text(0, 1);
  if (type.find("GRADE_TYPE") != type.npos && type != "SCORE_GRADE_TYPE") {
    throw InputError(Code::roster_scale,
                     "This assignment is not graded in points. Give it points in Sakai, and "
                     "download it again.");
  }
  return list.sheet.column_headed(list.header, {"grade"});
}

bool sakai_statuses(ClassList& list) {
  for (ClassList::Row& row : list.rows)
    row.late = is_late_in_sakai(list.sheet, list.header, row.index);
  return true;
}

}  // namespace

extern const Lms sakai_lms{
    .title = "Sakai",
    .layout = {"sakai", "a Sakai download"},
    .label = sakai_label,
    .amend = mark_late,
    .owner_of_renamed = sakai_submitter,
    .own_files = {"grades.csv", "grades.xls", "additional-info.html"},
    .own_files_inside = {"timestamp.txt", "comments.txt", "members.txt", "feedbackText.html",
                         "Feedback Attachment(s)"},
    .unmistakable = true,
    .gradebook = {
        .name = "grades.csv",
        .id_heading = "Display ID",
        .id_column = sakai_id_column,
        .grade_column = sakai_grade_column,
        .read_statuses = sakai_statuses,
        .before_upload =
            "Sakai takes this file as grades.csv in a zip. An empty cell erases a grade, so use a "
            "fresh download. The file states no maximum, so the totals are not scaled."}};

}  // namespace deltahat::classroom
