// The keys of an answer file, with their synonyms.
#pragma once

#include <string>
#include <string_view>

#include "grader/exercise/fields.hpp"

namespace deltahat {

// The usual name of an answer's key, such as "accept" for `Final States`; empty for any other text.
std::string_view answer_key(std::string_view key);

// Whether an answer itself stands under the key, as it does not under `name` or `exercise`.
bool is_content_key(std::string_view key);

// Throws InputError for a key that no answer has. `what` names the map in messages.
Fields answer_fields(const Node& document, std::string what,
                     const std::vector<std::string>& value_keys = {});
// A sentence on the keys that an answer needs: `value_keys`, if the exercise has any.
std::string keys_advice(const std::vector<std::string>& value_keys);

}  // namespace deltahat
