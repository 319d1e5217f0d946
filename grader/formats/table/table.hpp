// Transition tables in plain text, Markdown and CSV: symbols across, states down.
#pragma once

#include <optional>
#include <string_view>

#include "grader/exercise/answer.hpp"

namespace deltahat {

// Whether some line begins with an arrow, as the start state's row does.
bool has_start_row(std::string_view text);

// For text that has an answer's keys but is not YAML. Nothing if it has no table beside them.
// Throws InputError and LimitReached.
std::optional<Answer> read_table_among_keys(std::string_view text, const ReadContext& context);

}  // namespace deltahat
