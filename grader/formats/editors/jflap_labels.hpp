// What the text on a JFLAP arrow means.
#pragma once

#include <string_view>
#include <vector>

#include "grader/exercise/machine_builder.hpp"

namespace deltahat {

// The words that the move may read; an empty one is ε. Where that is not what JFLAP itself would
// do, or surely not what was meant, the builder gets a warning.
std::vector<Word> read_jflap_label(std::string_view label, Place place, MachineBuilder& builder);

}  // namespace deltahat
