// Blackboard: <assignment>_<user>_attempt_2024-01-31-23-59-00_<file>, with a receipt for each
// attempt, which ends in .txt instead.
#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/classroom/lms/lms.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

// The name still has the assignment in it, which only the other files can tell from the user.
std::optional<Label> blackboard_label(const Item& item) {
  const std::string_view name = item.name;
  constexpr std::string_view mark = "_attempt_";
  constexpr std::size_t time_length = 19;
  for (auto at = name.find(mark); at != std::string_view::npos; at = name.find(mark, at + 1)) {
    const std::string_view rest = name.substr(at + mark.size());
    const std::string time = replace_all(rest.substr(0, time_length), "-", "");
    if (rest.size() < time_length || time.size() != 14 || !all_digits(time)) continue;
    const std::string_view tail = rest.substr(time_length);
    Label label{{Person{std::string(name.substr(0, at))}}, *parse_integer(time)};
    if (tail != ".txt") label.own_name = tail.substr(tail.starts_with('_') ? 1 : 0);
    return label;
  }
  return std::nullopt;
}

struct Receipt {
  std::string name, user;
  std::string answer, comment;  // as typed into the form
};

// It opens with "Name: Full Name (user)". An empty field holds a sentence that starts with "There".
Receipt read_receipt(const Item& file) {
  Receipt receipt;
  const std::string text = composed(decode_name(file.bytes, NameSource::disk));
  const auto lines = split(text, '\n');
  const std::string_view first = trim(lines[0]);
  const auto colon = first.find(':');
  const auto bracket = first.rfind('(');
  if (first.ends_with(')') && colon < bracket && bracket != std::string_view::npos) {
    receipt.name = trim(first.substr(colon + 1, bracket - colon - 1));
    receipt.user = first.substr(bracket + 1, first.size() - bracket - 2);
  }
  std::string* field = nullptr;
  for (const std::string_view line : lines) {
    if (const std::string_view heading = trim(line);
        is_among(heading, {"Submission Field:", "Comments:", "Files:"})) {
      field = heading == "Files:"      ? nullptr
              : heading == "Comments:" ? &receipt.comment
                                       : &receipt.answer;
    } else if (field != nullptr && !heading.starts_with("There is no student") &&
               !heading.starts_with("There are no student")) {
      field->append(line).append("\n");
    }
  }
  return receipt;
}

// The part of the names ahead of the user, with its last underscore.
std::string assignment_prefix(const Labels& labels) {
  std::optional<std::string> common;
  for (const auto& [file, label] : labels) {
    const std::string& name = label.people[0].name;
    const std::string user = label.own_name.empty() ? read_receipt(*file).user : "";
    if (!user.empty() && name.ends_with("_" + user))
      return name.substr(0, name.size() - user.size());
    if (!common) common = name;
    common->erase(std::ranges::mismatch(*common, name).in1, common->end());
  }
  return common ? common->substr(0, common->rfind('_') + 1) : "";
}

void find_users(const Item& /*folder*/, Labels& labels) {
  const std::string prefix = assignment_prefix(labels);
  for (auto& [file, label] : labels) {
    std::string& user = label.people[0].name;
    user.erase(0, user.starts_with(prefix) ? prefix.size() : user.rfind('_') + 1);
    label.people[0].id = user;
    if (!label.own_name.empty() || file->is_folder) continue;
    const Receipt receipt = read_receipt(*file);
    label.ignored = "It is Blackboard's receipt for an attempt.";
    label.full_name = receipt.name;
    for (const std::string& text : {receipt.answer, receipt.comment}) {
      if (!trim(text).empty()) label.typed.push_back(text);
    }
    if (trim(receipt.comment).empty()) continue;
    label.warnings.push_back(file->finding(
        Code::student_message,
        (receipt.name.empty() ? user : receipt.name) + " typed a comment into Blackboard's form."));
  }
}

// "Homework 1 [Total Pts: 1,000 Score] |4711"
ColumnHeading blackboard_heading(std::string_view heading) {
  ColumnHeading read;
  const auto bracket = heading.rfind('[');
  if (const auto bar = heading.rfind('|');
      bar != heading.npos && all_digits(heading.substr(bar + 1))) {
    read.title = trim(heading.substr(0, std::min(bar, bracket)));
  }
  const auto colon = heading.find(": ", bracket);
  if (colon == heading.npos || heading.ends_with(')')) return read;
  std::string_view rest = heading.substr(colon + 2);
  rest = rest.substr(0, rest.find(']'));
  const auto last_digit = rest.find_last_of("0123456789");
  read.maximum = last_digit == rest.npos ? rest : rest.substr(0, last_digit + 1);
  return read;
}

}  // namespace

extern const Lms blackboard_lms{
    .title = "Blackboard",
    .layout = {"blackboard", "a Blackboard download"},
    .label = blackboard_label,
    .amend = find_users,
    .unmistakable = true,
    .gradebook = {.name = "download",
                  .id_heading = "Username",
                  .read_heading = blackboard_heading,
                  .before_upload = "Blackboard offers to import every column that differs. Tick "
                                   "only this one, or an old download puts old grades back.",
                  .pads_decimals = false}};

}  // namespace deltahat::classroom
