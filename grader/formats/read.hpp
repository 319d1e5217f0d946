// The one door for text. Everything here throws InputError or LimitReached, with places in the
// decoded text and an empty `file`.
#pragma once

#include <string>
#include <vector>

#include "grader/formats/answer_file.hpp"

namespace deltahat {

// Bytes to UTF-8 in composed form, without a byte-order mark, with \n line ends. A photo, PDF or
// Word file is an InputError that says so.
std::string decode_text(std::string bytes, const Limits& limits, std::vector<Finding>& findings);

// YAML or JSON, as beginners write it too.
Node read_document(std::string bytes, const Limits& limits, std::vector<Finding>& findings);

}  // namespace deltahat
