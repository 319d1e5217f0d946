// The bridge to the chapters' code, which judges the exercises about a construction's steps.
#pragma once

#include <string>

#include "chapters/07_epsilon/enfa.hpp"
#include "grader/exercise/notation/given_states.hpp"

namespace deltahat {

book::Enfa as_textbook(const Machine& machine);
book::States names_of(const Machine& machine, const StateSet& states);

// "{A, B}" in natural order, or "∅".
std::string show_set(const book::States& states);
// "A and B".
std::string list_states(const book::States& states);
book::States without(book::States states, const book::States& others);

}  // namespace deltahat
