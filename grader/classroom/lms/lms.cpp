#include "grader/classroom/lms/lms.hpp"

namespace deltahat::classroom {

DELTAHAT_LIST(Lms, all_lms, canvas_lms, moodle_lms, blackboard_lms, gradescope_lms)

std::optional<Label> read_label(std::string_view name) {
  for (const bool unmistakable : {true, false}) {
    for (const Lms& lms : all_lms()) {
      if (auto label = lms.unmistakable == unmistakable ? lms.label(name) : std::nullopt) {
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
