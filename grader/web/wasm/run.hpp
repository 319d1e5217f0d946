// A word's run on a diagram, step by step.
#pragma once

#include <string_view>

#include "grader/views/json.hpp"

namespace deltahat::web {

// From a `Graph` of shared/protocol.ts to a `Run`.
Json run_json(const Json& graph, std::string_view text);

}  // namespace deltahat::web
