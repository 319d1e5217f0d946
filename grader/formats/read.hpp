// The one door for input. Everything here throws InputError or LimitReached, with places in the
// decoded text and an empty `file`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grader/exercise/answer.hpp"

namespace deltahat {

// Bytes to UTF-8 in composed form, without a byte-order mark, with \n line ends. A photo, PDF or
// Word file is an InputError that says so.
std::string decode_text(std::string bytes, const Limits& limits, std::vector<Finding>& findings);

// YAML or JSON, as beginners write it too.
Node read_document(std::string bytes, const Limits& limits, std::vector<Finding>& findings);

// An answer in any format, known by its content. `name` only settles what content leaves open.
Answer read_answer(std::string bytes, std::string_view name, const ReadContext& context);

// The file's `exercise:` key, even if the rest is unreadable; else empty. Cheap, and never throws.
std::string declared_exercise(std::string_view bytes);

}  // namespace deltahat
