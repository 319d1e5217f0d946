// Every kind of exercise, and the reading of a spec of any of them.
#pragma once

#include <string>

#include "grader/base/list.hpp"
#include "grader/judge/kind.hpp"

namespace deltahat {

const List<Kind>& all_kinds();

// Throws InputError and LimitReached.
Exercise read_exercise(std::string id, const Node& spec, const Limits& limits,
                       const MachineLoader& load = {}, const List<Kind>& kinds = all_kinds());

}  // namespace deltahat
