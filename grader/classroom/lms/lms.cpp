#include "grader/classroom/lms/lms.hpp"

namespace deltahat::classroom {

// Where two may recognise an export, the one with the surer marks comes first.
// clang-format off
DELTAHAT_LIST(Lms, all_lms,
              canvas_lms,
              brightspace_lms,
              sakai_lms,
              github_lms,
              moodle_lms,
              blackboard_lms,
              gradescope_lms,
              ilias_lms)
// clang-format on

std::optional<Label> read_label(const Item& item) {
  for (const bool unmistakable : {true, false}) {
    for (const Lms& lms : all_lms()) {
      if (lms.label == nullptr || lms.unmistakable != unmistakable) continue;
      if (auto label = lms.label(item)) {
        label->people[0].lms = &lms;
        return label;
      }
    }
  }
  return std::nullopt;
}

ColumnHeading read_heading(std::string_view heading) {
  for (const Lms& lms : all_lms()) {
    if (lms.gradebook.read_heading == nullptr) continue;
    const ColumnHeading read = lms.gradebook.read_heading(heading);
    if (read.title || read.maximum) return read;
  }
  return {};
}

}  // namespace deltahat::classroom
