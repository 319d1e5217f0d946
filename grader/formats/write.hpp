// Machines as text. A machine that a format cannot hold is an InputError that says why.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grader/engine/regex/regex.hpp"
#include "grader/exercise/machine.hpp"

namespace deltahat {

// States and moves to pick out in a drawing, such as those of a failing run.
struct Highlight {
  StateSet states;
  std::vector<Edge> edges;
};

std::string write_yaml(const Machine& machine);
std::string write_table(const Machine& machine);
std::string write_att(const Machine& machine);
std::string write_dot(const Machine& machine, const Highlight& highlight = {});
// These two take a position for each state, in pixels with y downwards.
std::string write_jff(const Machine& machine, const std::vector<Point>& positions);
std::string write_tikz(const Machine& machine, const std::vector<Point>& positions);
std::string write_yaml_expression(const Regex& regex, const Alphabet& alphabet);
std::string write_jff_expression(const Regex& regex, const Alphabet& alphabet);

// What YAML and tables share.
void refuse_epsilon_as_symbol(const Alphabet& alphabet);
std::vector<std::string> target_names(std::span<const Move> moves,
                                      const std::vector<std::string>& names);

// Users' text, safe for its surroundings.
std::string yaml_scalar(std::string_view text);  // in flow or block context; quoted only if needed
std::string yaml_quoted(std::string_view text);  // always in double quotes
std::string escape_xml(std::string_view text);   // HTML too, in content or a quoted attribute
std::string escape_latex(std::string_view text);

}  // namespace deltahat
