#include "grader/classroom/students/folder_shapes.hpp"

#include <algorithm>
#include <set>

#include "grader/base/ranges.hpp"
#include "grader/classroom/input/archive.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

bool has_index_file(const Item& folder, const Lms& lms) {
  return !lms.index_file.empty() &&
         std::ranges::count(folder.children, lms.index_file, &Item::name) != 0;
}

// What the names in a folder would mean, if they are one LMS's.
struct Census {
  std::size_t labels = 0;
  std::set<std::string> names, ids, bundles;
  std::set<std::pair<std::string, std::int64_t>> uploads;  // of the bundles

  // `ann_2024_01_q1.jff` and `cs_301_2024_ann/` have the shape of labels, but taking those numbers
  // for ids would make one student of the whole class.
  bool has_real_ids() const {
    return 4 * ids.size() >= 3 * names.size() && 4 * uploads.size() >= 3 * bundles.size();
  }
};

std::map<const Lms*, Census> census_of(const Item& folder) {
  std::map<const Lms*, Census> all;
  for (const Item& child : folder.children) {
    const auto label = read_label(child);
    if (!label) continue;
    const Person& person = label->people[0];
    Census& census = all[person.lms];
    ++census.labels;
    census.names.insert(person.name);
    census.ids.insert(person.id);
    if (!holds_files(child)) continue;
    census.bundles.insert(folder_name(child));
    census.uploads.emplace(person.id, label->sequence);
  }
  return all;
}

}  // namespace

bool holds_files(const Item& item) {
  return item.is_folder || has_archive_extension(item.name) ||
         (item.fault && extension_of(item.name).empty());
}

std::string folder_name(const Item& item) {
  if (!has_archive_extension(item.name)) return item.name;
  std::string_view name = without_extension(item.name);
  if (extension_of(name) == "tar") name = without_extension(name);
  return std::string(name);
}

// Anybody may call a file `hw_1_2_dfa.jff` or a folder `submission_2`, so such shapes count only
// where they are the rule. Among several LMSs' names, the commonest wins.
const Lms* lms_of(const Item& folder) {
  auto census = census_of(folder);
  const Lms* sure = nullptr;
  for (const Lms& lms : all_lms()) {
    if (has_index_file(folder, lms)) return &lms;
    if (lms.unmistakable && census[&lms].labels > census[sure].labels) sure = &lms;
  }
  const auto folders = count_if(folder.children, holds_files);
  for (const Lms& lms : all_lms()) {
    const std::size_t count = census[&lms].labels;
    if (count > census[sure].labels && 2 * count >= folders &&
        (count > 1 || folder.children.size() <= 3) && census[&lms].has_real_ids()) {
      return &lms;
    }
  }
  return sure;
}

bool holds_download(const Item& folder) {
  if (!folder.is_folder) return false;
  if (const Lms* lms = lms_of(folder)) {
    if (lms->unmistakable || has_index_file(folder, *lms)) return true;
    // One student's folder may well hold files with their own label, or numbered submissions.
    if (lms->index_file.empty() && census_of(folder)[lms].names.size() > 1) return true;
  }
  return any_of(folder.children, holds_download);
}

}  // namespace deltahat::classroom
