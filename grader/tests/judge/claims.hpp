// Holds what a verdict says to the facts, by running words and not by the judge's own reasoning.
#pragma once

#include "grader/tests/judge/judging.hpp"

namespace deltahat::test {

// Fails the test for each false claim, and for a repair that does not work.
void check_claims(const Judge& judge, const Answer& answer, const Verdict& verdict);
// Whether it says more than which words are wrong.
bool is_explained(const Verdict& verdict);

}  // namespace deltahat::test
