// Canvas names that can be read in two ways, settled by the rest of their download.
//
// `group_2_104_5004_q1.jff` is from user 104, but `doejane_42_5001_2024_q1.jff` is from user 42.
#pragma once

#include <map>
#include <vector>

#include "grader/classroom/input/download.hpp"
#include "grader/classroom/lms/lms_names.hpp"

namespace deltahat::classroom {

// The right label for each child of `folder` whose first, short number is the user's id after all.
// Warns where nothing settles it.
std::map<const Item*, Label> labels_with_short_ids(const Item& folder,
                                                   std::vector<Finding>& findings);

}  // namespace deltahat::classroom
