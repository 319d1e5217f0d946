#include "grader/classroom/students/folder_shapes.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "grader/classroom/input/archive.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

// `ann_2024_01_q1.jff` and `cs_301_2024_ann/` have the shape of Canvas's names, but taking those
// numbers for ids would make one student of the whole class.
bool has_canvas_ids(const Item& folder) {
  std::set<std::string> names, ids, bundles;
  std::set<std::pair<std::string, std::int64_t>> attachments;
  for (const Item& child : folder.children) {
    const auto label = read_label(child.name);
    if (!label || label->layout != Layout::canvas) continue;
    names.insert(label->name);
    ids.insert(label->id);
    if (!holds_files(child)) continue;
    bundles.insert(folder_name(child));
    attachments.emplace(label->id, label->sequence);
  }
  return 4 * ids.size() >= 3 * names.size() && 4 * attachments.size() >= 3 * bundles.size();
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

// Anybody may call a file `hw_1_2_dfa.jff` or a folder `submission_2`, so those two shapes count
// only where they are the rule. Among several LMSs' names, the commonest wins.
std::optional<Layout> lms_of(const Item& folder) {
  std::map<Layout, std::size_t> counts;
  for (const Item& child : folder.children) {
    if (child.name == gradescope_metadata) return Layout::gradescope;
    if (const auto label = read_label(child.name)) ++counts[label->layout];
  }
  const Layout marked =
      counts[Layout::blackboard] > counts[Layout::moodle] ? Layout::blackboard : Layout::moodle;
  const auto folders =
      static_cast<std::size_t>(std::ranges::count_if(folder.children, holds_files));
  const auto is_the_rule = [&](Layout layout) {
    const std::size_t count = counts[layout];
    return count > counts[marked] && 2 * count >= folders &&
           (count > 1 || folder.children.size() <= 3);
  };
  if (is_the_rule(Layout::canvas) && has_canvas_ids(folder)) return Layout::canvas;
  if (is_the_rule(Layout::gradescope)) return Layout::gradescope;
  return counts[marked] > 0 ? std::optional(marked) : std::nullopt;
}

bool holds_download(const Item& folder) {
  const auto layout = lms_of(folder);
  if (layout == Layout::moodle || layout == Layout::blackboard) return true;
  if (layout) {
    // One student's folder may well hold files with that student's own label.
    std::set<std::string> people;
    for (const Item& child : folder.children) {
      if (child.name == gradescope_metadata) return true;
      const auto label = read_label(child.name);
      if (label && label->layout == Layout::canvas) people.insert(label->name);
    }
    if (people.size() > 1) return true;
  }
  return std::ranges::any_of(folder.children, holds_download);
}

}  // namespace deltahat::classroom
