// What a file holds, in the shapes that the page's editor and forms take.
#pragma once

#include "grader/judge/judge.hpp"
#include "grader/views/json.hpp"

namespace deltahat::web {

// A `Content` of shared/protocol.ts. Throws InputError.
Json content_json(const Answer& answer, const Judge& judge);

}  // namespace deltahat::web
