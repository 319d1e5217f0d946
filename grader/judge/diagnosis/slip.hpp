// The likely cause of a wrong set of states, found by making the usual mistakes on purpose.
#pragma once

#include <string>

#include "grader/base/codes.hpp"
#include "grader/judge/textbook.hpp"

namespace deltahat {

struct Slip {
  Code code{};
  std::string message;  // says what to look at, without giving the right set
};

std::string wrong_cell_message(const std::string& row, const book::Symbol& symbol,
                               const book::States& written);

// `written` should have been CL(from).
Slip closure_slip(const book::Enfa& given, const book::States& from, const book::States& written);
// `written` should have been what `from` reaches on `symbol`, closed if `closing`.
Slip move_slip(const book::Enfa& given, const book::States& from, const book::Symbol& symbol,
               bool closing, const book::States& written);

}  // namespace deltahat
