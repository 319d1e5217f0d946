// Short text for what a file was read as, so that a test is an input and one line.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grader/formats/answer_file.hpp"

namespace deltahat::test {

// Each character of `symbols` is one symbol of the exercise.
ReadContext exercise_over(std::string_view symbols);

// "start A; accept A B; A 0 A, A 1 B": all in natural order, so that equal machines give equal
// text.
std::string outline_of(const Machine& machine);
// "{key: [<a>, <b>], empty: ~}"
std::string outline_of(const Node& node);

// The outline of an answer, "regex …", "blank" or "values"; then " ! code" for each warning. If it
// cannot be read, "code line:column".
std::string reading_of(std::string_view bytes, std::string_view symbols = "",
                       std::string_view name = "answer");
// The same for a document.
std::string document_of(std::string_view bytes, const Limits& limits = {});

Machine machine_in(std::string_view bytes, std::string_view symbols = "");
// The message of the error, or else of the first finding.
std::string complaint_about(std::string_view bytes, std::string_view symbols = "");
// The text of `bytes` that a place covers.
std::string text_at(std::string_view bytes, Place place);

// The DFA for "no two 1s in a row", which most tests spell in one way or another.
inline const std::string no_11 = "start A; accept A B; A 0 A, A 1 B, B 0 A, B 1 C, C 0 C, C 1 C";

}  // namespace deltahat::test
