// A machine or an expression as YAML, which reads back as the same.
#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/formats/write.hpp"

namespace deltahat {
namespace {

std::string yaml_row(const Nfa& nfa, State state, const std::vector<std::string>& names,
                     const std::vector<std::string>& symbols) {
  std::vector<std::string> cells;
  for (auto rest = nfa.moves(state); !rest.empty();) {
    const Symbol symbol = rest.front().symbol;
    const auto targets = target_names(nfa.moves(state, symbol), names);
    cells.push_back((symbol == epsilon ? "ε" : symbols[symbol]) + ": " +
                    (targets.size() == 1 ? targets[0] : "[" + join(targets, ", ") + "]"));
    rest = rest.subspan(targets.size());
  }
  // YAML allows a plain key 1,024 characters, and the set of a large construction has more.
  const std::string& name = names[state];
  const std::string key = name.size() < 1000 ? name : "? " + name + "\n  ";
  return fmt::format("  {}: {{{}}}\n", key, join(cells, ", "));
}

}  // namespace

void refuse_epsilon_as_symbol(const Alphabet& alphabet) {
  for (const std::string& name : alphabet.names()) {
    if (!is_epsilon_name(name)) continue;
    throw InputError(Code::unwritable_symbol, "The symbol `{}` would be read back as ε. Rename it.",
                     name);
  }
}

std::vector<std::string> target_names(std::span<const Move> moves,
                                      const std::vector<std::string>& names) {
  return mapped(moves, [&](const Move& move) { return names[move.to]; });
}

std::string write_yaml(const Machine& machine) {
  refuse_epsilon_as_symbol(machine.alphabet);
  const auto names = mapped(machine.names, yaml_scalar);
  const auto symbols = mapped(machine.alphabet.names(), yaml_scalar);
  const auto accepting = mapped(machine.accepting_names(), yaml_scalar);
  std::string text = fmt::format("alphabet: [{}]\nstart: {}\naccept: [{}]\ntransitions:\n",
                                 join(symbols, ", "), names[machine.start], join(accepting, ", "));
  const Nfa nfa = machine.nfa();
  for (State state = 0; state < machine.size(); ++state)
    text += yaml_row(nfa, state, names, symbols);
  return text;
}

std::string write_yaml_expression(const Regex& regex, const Alphabet& alphabet) {
  return fmt::format("alphabet: [{}]\nregex: {}\n",
                     join(mapped(alphabet.names(), yaml_scalar), ", "),
                     yaml_scalar(print_regex(regex, alphabet)));
}

}  // namespace deltahat
