// One answer file, judged, and the hints for it.
#pragma once

#include <string>

#include "grader/cli/command.hpp"
#include "grader/cli/workspace.hpp"
#include "grader/judge/judge.hpp"

namespace deltahat::cli {

struct Attempt {
  std::string file;
  Verdict verdict;
  std::string declared;  // the exercise that the file says it answers
};

// Throws InputError or LimitReached only where the exercise itself is at fault.
Judge judge_for(const Exercise& exercise, const Limits& limits);
Attempt judge_file(const Judge& judge, const std::string& file, const Limits& limits);

// What the student may see of the verdict on `file`; without one, on their newest answer in the
// workspace that is more than a starter.
Attempt try_answer(const Workspace& workspace, const Exercise& exercise, const std::string& file,
                   const Limits& limits);
void record_verdict(Workspace& workspace, const Verdict& verdict);

Exit exit_for(Status status);

// The hints seen so far and one more. After the spec's own comes the repair of the student's
// answer, which is `answer` or else the workspace's. A `number` above 0 picks the hint.
Outcome next_hint(Workspace& workspace, const Exercise& exercise, const std::string& answer,
                  std::uint64_t number, const Session& session);

}  // namespace deltahat::cli
