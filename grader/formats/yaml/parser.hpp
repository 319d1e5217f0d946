// Supplied by yaml-cpp in the program, and by a JavaScript parser on the site.
#pragma once

#include <string>

#include "grader/formats/yaml/tree_builder.hpp"

namespace deltahat {

// Reports strict YAML to `tree`, in the text's order. Every scalar is text, and keys may repeat:
// the builder checks them, and the limits too.
void parse_yaml(const std::string& text, TreeBuilder& tree);

}  // namespace deltahat
