// What a wrong automaton or expression earns, and what it is told besides its counterexamples.
#pragma once

#include "grader/judge/acceptor.hpp"
#include "grader/judge/comparison.hpp"

namespace deltahat {

// Sets the credit and the repair, and adds at most one diagnosis and one place to look.
void assess(const Task& task, const Acceptor& answer, const Comparison& comparison,
            Outcome& outcome);

}  // namespace deltahat
