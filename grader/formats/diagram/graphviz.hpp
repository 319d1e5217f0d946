// Layout, by Graphviz's `dot` program where it is installed.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grader/exercise/machine.hpp"

namespace deltahat {

bool has_graphviz();
// An <svg> element for each DOT graph, from one run of `dot`. Nothing without Graphviz.
std::optional<std::vector<std::string>> render_svgs(const std::vector<std::string>& graphs);
// The machine's own positions if it has them all, else Graphviz's, else a ring.
std::vector<Point> lay_out(const Machine& machine);

}  // namespace deltahat
