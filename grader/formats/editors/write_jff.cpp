// A machine or an expression as a JFLAP 7 file.
#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/formats/write.hpp"

namespace deltahat {
namespace {

constexpr std::string_view jff_prologue =
    "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n";

InputError not_for_jflap(std::string_view symbol, std::string_view reason) {
  return {Code::unwritable_symbol,
          "A JFLAP file cannot hold the symbol `{}`: {}. Rename it, or choose another "
          "format.",
          symbol, reason};
}

std::string jff_label(const Alphabet& alphabet, Symbol symbol) {
  if (symbol == epsilon) return "<read/>";
  const std::string& name = alphabet.name(symbol);
  if (count_code_points(name) != 1) throw not_for_jflap(name, "JFLAP reads single characters");
  if (name == "[") throw not_for_jflap(name, "it starts a range there");
  if (may_mean_epsilon(name) || static_cast<unsigned char>(name[0]) <= ' ') {
    throw not_for_jflap(name, "it would be read back as ε");
  }
  return "<read>" + escape_xml(name) + "</read>";
}

// XML turns a tab or a line break in an attribute into a space.
std::string jff_attribute(std::string_view text) {
  return replace_all(replace_all(escape_xml(text), "\n", "&#10;"), "\t", "&#9;");
}

}  // namespace

std::string write_jff(const Machine& machine, const std::vector<Point>& positions) {
  std::string text = std::string(jff_prologue) + "\t<type>fa</type>\n\t<automaton>\n";
  for (State state = 0; state < machine.size(); ++state) {
    text += fmt::format(
        "\t\t<state id=\"{}\" name=\"{}\">\n\t\t\t<x>{:.1f}</x>\n\t\t\t<y>{:.1f}</y>\n", state,
        jff_attribute(machine.names[state]), positions[state].x, positions[state].y);
    if (state < machine.state_sources.size() && !machine.state_sources[state].label.empty()) {
      text += "\t\t\t<label>" + escape_xml(machine.state_sources[state].label) + "</label>\n";
    }
    if (state == machine.start) text += "\t\t\t<initial/>\n";
    if (machine.accepting[state] != 0) text += "\t\t\t<final/>\n";
    text += "\t\t</state>\n";
  }
  for (const Edge& edge : machine.nfa().edges()) {
    text += fmt::format(
        "\t\t<transition>\n\t\t\t<from>{}</from>\n\t\t\t<to>{}</to>\n\t\t\t{}\n\t\t</transition>\n",
        edge.from, edge.to, jff_label(machine.alphabet, edge.symbol));
  }
  return text + "\t</automaton>\n</structure>\n";
}

std::string write_jff_expression(const Regex& regex, const Alphabet& alphabet) {
  if (alphabet.has_long_symbols()) {
    throw InputError(Code::cannot_write, "A JFLAP expression has only symbols of one character.");
  }
  const std::string text = print_regex(regex, alphabet);
  std::string expression;
  bool escaped = false;
  for (const std::string_view character : code_points(text)) {
    if (character == "\\" && !escaped) {
      escaped = true;
      continue;
    }
    const bool special =
        std::string_view("()*+|∪\\ εϵλ∅").find(character) != std::string_view::npos;
    if ((escaped && special) || character == "!" || character == "ø") {
      throw not_for_jflap(character, "it is an operator there");
    }
    escaped = false;
    if (character == "ε" || character == "ϵ" || character == "λ") {
      expression += '!';
    } else if (character == "∅") {
      expression += "ø";
    } else if (character != " ") {
      expression += character == "|" || character == "∪" ? "+" : escape_xml(character);
    }
  }
  return fmt::format("{}\t<type>re</type>\n\t<expression>{}</expression>\n</structure>\n",
                     jff_prologue, expression);
}

}  // namespace deltahat
