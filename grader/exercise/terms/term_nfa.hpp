// An NFA for a language term whose minimal DFA is out of reach, such as "the 30th symbol from the
// end is 1". It is enough for a verdict with counterexamples.
#pragma once

#include "grader/exercise/terms/term.hpp"

namespace deltahat {

// Parts that need determinism, such as `not`, still go through a DFA. Throws LimitReached.
Nfa term_nfa(const Term& term, const Alphabet& alphabet, const Limits& limits);

}  // namespace deltahat
