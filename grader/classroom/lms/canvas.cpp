// Canvas: <name>[_LATE]_<user>_<attachment>_<file>, or [LATE_]anon_<code>_<attachment>_<file>. A
// group has its own name there, with the id of one member.
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <set>

#include "grader/base/text.hpp"
#include "grader/classroom/lms/lms.hpp"

namespace deltahat::classroom {
namespace {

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

Label canvas_label_at(const std::vector<std::string>& parts, std::size_t id_position) {
  const auto id = parts.begin() + static_cast<std::ptrdiff_t>(id_position);
  std::vector<std::string> who(parts.begin(), id);
  if (who.size() > 1 && who.front() == "LATE") std::ranges::rotate(who, who.begin() + 1);
  const bool late = who.size() > 1 && ascii_lower(who.back()) == "late";
  if (late) who.pop_back();
  std::string name = join(who, "_");
  const bool anonymous = name == "anon";
  if (anonymous || name.empty()) name = trim(name + " " + *id);
  const bool attachment = all_digits(id[1]);
  return {.people = {Person{.name = name, .id = *id, .anonymous = anonymous}},
          .sequence = attachment ? parse_integer(id[1]).value_or(0) : 0,
          .own_name = join({id + (attachment ? 2 : 1), parts.end()}, "_"),
          .late = late};
}

std::optional<Label> canvas_label(const Item& item) {
  const std::vector<std::string> parts = canvas_parts(item.name);
  const auto position = canvas_id_position(parts);
  return position ? std::optional(canvas_label_at(parts, *position)) : std::nullopt;
}

struct TwoReadings {
  const Item* file = nullptr;
  Label long_id;
  Label short_id;
};

// With no plain name to go by: each file has an attachment number of its own, each group a name.
bool all_have_short_ids(const std::vector<TwoReadings>& files, Labels& labels) {
  const auto distinct = [&](Label TwoReadings::*reading) {
    std::set<std::int64_t> attachments;
    std::set<std::string> names;
    for (const TwoReadings& file : files) {
      attachments.insert((file.*reading).sequence);
      names.insert((file.*reading).people[0].name);
    }
    return std::pair(attachments.size(), names.size());
  };
  const auto if_short = distinct(&TwoReadings::short_id);
  const auto if_long = distinct(&TwoReadings::long_id);
  if (const auto& [file, long_id, short_id] = files[0]; if_short == if_long) {
    labels[file].warnings.push_back(file->finding(
        Code::ambiguous_id,
        fmt::format(
            "In names like this one, the user's id is taken to be {}, though it could be {}.",
            long_id.people[0].id, short_id.people[0].id)));
  }
  return if_short.first > if_long.first;
}

// `group_2_104_5004_q1.jff` is from user 104, but `doejane_42_5001_2024_q1.jff` is from user 42.
// The names that can be read in only one way settle the others.
void settle_short_ids(const Item& /*folder*/, Labels& labels) {
  const auto user = [](const Label& label) {
    return std::pair(label.people[0].name, label.people[0].id);
  };
  std::vector<TwoReadings> doubtful;
  std::set<std::pair<std::string, std::string>> users;
  std::vector<std::int64_t> attachments;
  for (const auto& [file, label] : labels) {
    const std::vector<std::string> parts = canvas_parts(file->name);
    if (const std::size_t id = *canvas_id_position(parts); id >= 2 && all_digits(parts[id - 1])) {
      doubtful.push_back({file, label, canvas_label_at(parts, id - 1)});
      continue;
    }
    users.insert(user(label));
    if (label.sequence != 0) attachments.push_back(label.sequence);
  }
  if (doubtful.empty()) return;
  std::ranges::sort(attachments);
  const bool all_short = attachments.empty() && all_have_short_ids(doubtful, labels);

  const auto has_short_id = [&](const TwoReadings& file) {
    if (users.contains(user(file.short_id))) return true;
    if (users.contains(user(file.long_id))) return false;
    if (attachments.empty()) return all_short;
    // Canvas numbers attachments as they arrive, so those of one assignment lie close together.
    const std::int64_t median = attachments[attachments.size() / 2];
    return std::abs(file.short_id.sequence - median) < std::abs(file.long_id.sequence - median);
  };
  for (TwoReadings& file : doubtful) {
    if (!has_short_id(file)) continue;
    file.short_id.warnings = labels[file.file].warnings;
    labels[file.file] = file.short_id;
  }
}

// "Homework 1 (4711)"
ColumnHeading canvas_heading(std::string_view heading) {
  const auto open = heading.rfind('(');
  const bool numbered = open != heading.npos && heading.ends_with(')') &&
                        all_digits(heading.substr(open + 1, heading.size() - open - 2));
  return numbered ? ColumnHeading{trim(heading.substr(0, open))} : ColumnHeading{};
}

}  // namespace

extern const Lms canvas_lms{
    .title = "Canvas",
    .layout = {"canvas", "a Canvas download"},
    .label = canvas_label,
    .amend = settle_short_ids,
    .private_ids = true,
    .squashes_names = true,
    .numbers_copies = true,
    .gradebook = {.name = "gradebook export",
                  .id_heading = "ID",
                  .read_heading = canvas_heading,
                  .excused = "EX",
                  .before_upload = "Canvas imports every column, and an empty cell erases a grade. "
                                   "If any grade has changed there since this export, the upload "
                                   "undoes that: export again, and grade again."}};

}  // namespace deltahat::classroom
