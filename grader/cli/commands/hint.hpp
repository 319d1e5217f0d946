// Hints, for `hint` and `watch`.
#pragma once

#include <string>

#include "grader/cli/command.hpp"
#include "grader/cli/workspace.hpp"

namespace deltahat::cli {

// The hints seen so far and one more. After the spec's own comes the repair of the student's
// answer, which is `answer` or else the workspace's. A `number` above 0 picks the hint.
Outcome next_hint(Workspace& workspace, const Exercise& exercise, const std::string& answer,
                  std::uint64_t number, const Session& session);

}  // namespace deltahat::cli
