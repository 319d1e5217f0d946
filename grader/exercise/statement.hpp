// The wording of an exercise beyond its prompt. The terminal, the book and the page all show it.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "grader/exercise/exercise.hpp"

namespace deltahat {

// "the words that contain 11". A term is not spelt out if it has an automaton in it, which would
// say nothing, or a `hidden` part, which may be the very answer.
std::string language_phrase(const Exercise& exercise, Term::Op hidden = Term::Op::automaton);

// The spec's prompt or, without one, a sentence that says what the kind asks for.
const std::string& prompt_of(const Exercise& exercise);
// Sentences for the alphabet, the example words and what else the answer must meet, such as
// "Use at most 3 states." Like a prompt, they mark words with `backticks`.
std::vector<std::string> rules_of(const Exercise& exercise);
// None, unless the answer has that shape.
std::span<const Question> questions_of(const Exercise& exercise);

}  // namespace deltahat
