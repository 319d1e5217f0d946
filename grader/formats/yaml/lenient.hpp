// Turns YAML as beginners and word processors write it into strict YAML for the parser: it adds
// the spaces, quotes and brackets that a parser needs, and refuses what a parser would misread.
#pragma once

#include <string_view>
#include <vector>

#include "grader/base/finding.hpp"
#include "grader/base/limits.hpp"
#include "grader/exercise/document.hpp"

namespace deltahat {

// `text` is decoded. Throws InputError and LimitReached.
Node parse_lenient_yaml(std::string_view text, const Limits& limits, std::vector<Finding>& findings,
                        bool dash_may_start_word = true);

}  // namespace deltahat
