// The most points that a roster's grade column takes.
#pragma once

#include "grader/classroom/gradebook/roster.hpp"

namespace deltahat::classroom {

// Sets `maximum` and `decimal_comma` for the chosen column, and adds to `doubts` if the maximum is
// unreadable or ambiguous. Throws InputError.
void read_maximum(Roster& roster);

}  // namespace deltahat::classroom
