#include "grader/classroom/lms/lms_names.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

// <Full Name>_<participant>_assignsubmission_<plugin>[_[<file>]]
std::optional<Label> moodle_label(std::string_view name) {
  constexpr std::string_view mark = "_assignsubmission_";
  const auto at = name.find(mark);
  if (at == std::string_view::npos) return std::nullopt;
  const std::string_view who = name.substr(0, at);
  Label label{Layout::moodle, std::string(who), std::string(who)};
  if (const auto cut = who.rfind('_'); cut != who.npos && all_digits(who.substr(cut + 1))) {
    label.name = who.substr(0, cut);
    label.id = who.substr(cut + 1);
  }
  if (label.name == "Participant") label.name += " " + label.id;
  if (const auto cut = name.find('_', at + mark.size()); cut != std::string_view::npos) {
    label.own_name = name.substr(cut + 1);
  }
  return label;
}

// <assignment>_<user>_attempt_2024-01-31-23-59-00(_<file>|.txt)
std::optional<Label> blackboard_label(std::string_view name) {
  constexpr std::string_view mark = "_attempt_";
  constexpr std::size_t time_length = 19;
  for (auto at = name.find(mark); at != std::string_view::npos; at = name.find(mark, at + 1)) {
    const std::string_view rest = name.substr(at + mark.size());
    const std::string time = replace_all(rest.substr(0, time_length), "-", "");
    if (rest.size() < time_length || time.size() != 14 || !all_digits(time)) continue;
    const std::string_view tail = rest.substr(time_length);
    Label label{Layout::blackboard, std::string(name.substr(0, at))};
    label.sequence = *parse_integer(time);
    if (tail != ".txt") label.own_name = tail.substr(tail.starts_with('_') ? 1 : 0);
    return label;
  }
  return std::nullopt;
}

// submission_<number>
std::optional<Label> gradescope_label(std::string_view name) {
  constexpr std::string_view mark = "submission_";
  if (!name.starts_with(mark) || !all_digits(name.substr(mark.size()))) return std::nullopt;
  const std::string number(name.substr(mark.size()));
  return Label{Layout::gradescope, std::string(name), std::string(name), false,
               parse_integer(number).value_or(0)};
}

// Where the user's id stands among the parts of a Canvas name. A name may end in a number, as
// "group_2" does, and the student's file may start with one, so ids of a likely length go first.
std::optional<std::size_t> canvas_id_position(const std::vector<std::string>& parts) {
  const auto has_attachment = [&](std::size_t i) {
    return i + 2 < parts.size() && all_digits(parts[i + 1]);
  };
  const auto is_typed_in = [&](std::size_t i) {
    return i + 2 == parts.size() && (parts.back() == "text.html" || parts.back() == "link.html");
  };
  const std::size_t anon = parts[0] == "LATE" ? 1 : 0;
  if (parts.size() > anon && parts[anon] == "anon") {
    if (parts.size() > anon + 1 && parts[anon + 1] != "LATE" &&
        (has_attachment(anon + 1) || is_typed_in(anon + 1))) {
      return anon + 1;
    }
  }
  std::optional<std::size_t> first;
  for (std::size_t i = 1; i < parts.size(); ++i) {
    if (!all_digits(parts[i]) || !(has_attachment(i) || is_typed_in(i))) continue;
    if (!first) first = i;
    if (parts[*first - 1] == "LATE" || parts[*first + 1].size() < 3) break;
    if (parts[i].size() >= 3 && parts[i + 1].size() >= 3 && i <= *first + 1) return i;
  }
  return first;
}

std::vector<std::string> canvas_parts(std::string_view name) {
  const auto views = split(name, '_');
  return {views.begin(), views.end()};
}

// <name>[_LATE]_<user>_<attachment>_<file>, or [LATE_]anon_<user>_<attachment>_<file>
Label canvas_label_at(const std::vector<std::string>& parts, std::size_t id_position) {
  const auto id = parts.begin() + static_cast<std::ptrdiff_t>(id_position);
  std::vector<std::string> who(parts.begin(), id);
  Label label{Layout::canvas, "", *id};
  if (who.size() > 1 && who.front() == "LATE") std::ranges::rotate(who, who.begin() + 1);
  label.late = who.size() > 1 && ascii_lower(who.back()) == "late";
  if (label.late) who.pop_back();
  label.name = join(who, "_");
  if (label.name == "anon" || label.name.empty()) label.name = trim(label.name + " " + label.id);
  const bool attachment = all_digits(id[1]);
  if (attachment) label.sequence = parse_integer(id[1]).value_or(0);
  label.own_name = join({id + (attachment ? 2 : 1), parts.end()}, "_");
  return label;
}

std::optional<Label> canvas_label(std::string_view name) {
  const std::vector<std::string> parts = canvas_parts(name);
  const auto position = canvas_id_position(parts);
  return position ? std::optional(canvas_label_at(parts, *position)) : std::nullopt;
}

}  // namespace

std::string_view name_of(Layout layout) {
  constexpr std::array names{"folders", "named-files", "canvas",
                             "moodle",  "blackboard",  "gradescope"};
  return names[static_cast<std::size_t>(layout)];
}

std::string_view describe(Layout layout) {
  constexpr std::array names{"one folder for each student", "files named after students",
                             "a Canvas download",           "a Moodle download",
                             "a Blackboard download",       "a Gradescope export"};
  return names[static_cast<std::size_t>(layout)];
}

std::optional<Label> read_label(std::string_view name) {
  for (const auto read : {moodle_label, blackboard_label, gradescope_label, canvas_label}) {
    if (auto label = read(name)) return label;
  }
  return std::nullopt;
}

std::optional<Label> read_label(std::string_view name, Layout layout) {
  switch (layout) {
    case Layout::canvas: return canvas_label(name);
    case Layout::moodle: return moodle_label(name);
    case Layout::blackboard: return blackboard_label(name);
    case Layout::gradescope: return gradescope_label(name);
    default: return std::nullopt;
  }
}

std::optional<Label> canvas_label_with_short_id(std::string_view name) {
  const std::vector<std::string> parts = canvas_parts(name);
  const auto position = canvas_id_position(parts);
  if (!position || *position < 2 || !all_digits(parts[*position - 1])) return std::nullopt;
  return canvas_label_at(parts, *position - 1);
}

}  // namespace deltahat::classroom
