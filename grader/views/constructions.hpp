// The constructions of `convert --as`, each with its working.
#pragma once

#include <string>
#include <vector>

#include "grader/exercise/answer.hpp"

namespace deltahat {

// Lines of working. A construction that is given null writes none.
using Steps = std::vector<std::string>;

// All throw LimitReached.
Machine without_epsilon(const Machine& machine, const Limits& limits, Steps* steps);
// Each state is named by its set.
Machine by_subsets(const Machine& machine, const Limits& limits, Steps* steps);
Machine minimized(const Machine& machine, const Limits& limits, Steps* steps);
Expression by_elimination(const Machine& machine, const Limits& limits, Steps* steps);

}  // namespace deltahat
