// Specs and starter files as text, for the students' copy of an assignment.
#pragma once

#include <string>

#include "grader/exercise/exercise.hpp"

namespace deltahat {

// The prompt, the rules, the given automaton and the questions, with `indent` before each line.
std::string statement_text(const Exercise& exercise, std::string_view indent);
// The prompt in comments and the shape of an answer. It reads as Blank until it is filled in.
std::string starter_text(const Exercise& exercise);
// YAML that `read_document` reads back as the same tree.
std::string write_document(const Node& document);
// The spec with the assignment's points and feedback level, and every named file written inline.
Node standalone_spec(const Exercise& exercise);

}  // namespace deltahat
