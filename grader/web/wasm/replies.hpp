// What the page's calls return, in the shapes of shared/protocol.ts.
#pragma once

#include <string_view>

#include "grader/judge/judge.hpp"
#include "grader/views/json.hpp"

namespace deltahat::web {

// A `Content` of shared/protocol.ts. Throws InputError.
Json content_json(const Answer& answer, const Judge& judge);

// With each state called what the judge takes it for. Throws InputError.
Machine named_as_judged(const Machine& machine, const Judge& judge);

// From a `Graph` of shared/protocol.ts to a `Run`.
Json run_json(const Json& graph, std::string_view text);

}  // namespace deltahat::web
