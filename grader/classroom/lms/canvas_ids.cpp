#include "grader/classroom/lms/canvas_ids.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <set>

namespace deltahat::classroom {
namespace {

struct TwoReadings {
  const Item* file = nullptr;
  Label long_id;
  Label short_id;
};

template <class Value>
std::size_t count_distinct(const std::vector<TwoReadings>& files, Label TwoReadings::*reading,
                           Value Label::*field) {
  std::set<Value> values;
  for (const TwoReadings& file : files) values.insert(file.*reading.*field);
  return values.size();
}

// With no plain name to go by: each file has an attachment number of its own, each group a name.
bool all_have_short_ids(const std::vector<TwoReadings>& files, std::vector<Finding>& findings) {
  const auto if_short = count_distinct(files, &TwoReadings::short_id, &Label::sequence);
  const auto if_long = count_distinct(files, &TwoReadings::long_id, &Label::sequence);
  if (if_short == if_long && count_distinct(files, &TwoReadings::short_id, &Label::name) ==
                                 count_distinct(files, &TwoReadings::long_id, &Label::name)) {
    findings.push_back({Code::ambiguous_id,
                        Severity::warning,
                        fmt::format("In names like this one, the user's id is taken to be {}, "
                                    "though it could be {}.",
                                    files[0].long_id.id, files[0].short_id.id),
                        {},
                        files[0].file->path});
  }
  return if_short > if_long;
}

}  // namespace

std::map<const Item*, Label> labels_with_short_ids(const Item& folder,
                                                   std::vector<Finding>& findings) {
  std::vector<TwoReadings> doubtful;
  for (const Item& child : folder.children) {
    if (const auto short_id = canvas_label_with_short_id(child.name)) {
      doubtful.push_back({&child, *read_label(child.name, Layout::canvas), *short_id});
    }
  }
  if (doubtful.empty()) return {};

  std::set<std::pair<std::string, std::string>> users;
  std::vector<std::int64_t> attachments;
  for (const Item& child : folder.children) {
    const auto label = read_label(child.name, Layout::canvas);
    if (!label || canvas_label_with_short_id(child.name)) continue;
    users.emplace(label->name, label->id);
    if (label->sequence != 0) attachments.push_back(label->sequence);
  }
  std::ranges::sort(attachments);
  const bool all_short = attachments.empty() && all_have_short_ids(doubtful, findings);

  const auto has_short_id = [&](const TwoReadings& file) {
    if (users.contains({file.short_id.name, file.short_id.id})) return true;
    if (users.contains({file.long_id.name, file.long_id.id})) return false;
    if (attachments.empty()) return all_short;
    // Canvas numbers attachments as they arrive, so those of one assignment lie close together.
    const std::int64_t median = attachments[attachments.size() / 2];
    return std::abs(file.short_id.sequence - median) < std::abs(file.long_id.sequence - median);
  };
  std::map<const Item*, Label> labels;
  for (const TwoReadings& file : doubtful) {
    if (has_short_id(file)) labels.emplace(file.file, file.short_id);
  }
  return labels;
}

}  // namespace deltahat::classroom
