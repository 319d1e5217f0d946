// The JSON files of two web editors: Automatarium and automatonsimulator.com.
#pragma once

#include <optional>

#include "grader/exercise/answer.hpp"

namespace deltahat {

// Nothing if the document is neither's. Throws InputError and LimitReached.
std::optional<Answer> read_editor_document(const Node& document, const ReadContext& context);

}  // namespace deltahat
