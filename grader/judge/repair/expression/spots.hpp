// Where an expression's repair is made, in the student's own text.
#pragma once

#include <vector>

#include "grader/judge/repair/expression/edits.hpp"

namespace deltahat::regex_repair {

struct Spot {
  Change::Topic topic{};
  std::uint16_t first = Token::none, last = 0;  // of the student's tokens, if it touches any
};

// `tokens` are those that the change is made to.
Spot spot_of(const Change& change, const Tokens& tokens);
// Says where to look, and never what to do there. There is a spot for each change.
Finding pointing_at(std::vector<Spot> spots, const Notation& notation,
                    const Expression& expression);

}  // namespace deltahat::regex_repair
