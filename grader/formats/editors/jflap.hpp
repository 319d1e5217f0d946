// JFLAP's files: versions 4 to 7 (.jff) and version 8 (.jflap), automata and expressions.
#pragma once

#include <string_view>

#include "grader/exercise/answer.hpp"

namespace deltahat {

// `text` is decoded XML. Throws InputError and LimitReached.
Answer read_jflap(std::string_view text, const ReadContext& context);

}  // namespace deltahat
