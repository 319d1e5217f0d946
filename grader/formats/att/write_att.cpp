#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/formats/att/att.hpp"
#include "grader/formats/write.hpp"

namespace deltahat {
namespace {

std::string att_label(const std::string& name) {
  std::string label = replace_all(replace_all(name, " ", att_space), "\t", att_tab);
  const bool has_control =
      any_of(label, [](char c) { return static_cast<unsigned char>(c) < ' '; });
  if (has_control || is_epsilon_name(name) || name == att_epsilon || name == "<eps>" ||
      name == "<epsilon>" || name.find("@_") != std::string::npos) {
    throw InputError(Code::unwritable_symbol,
                     "AT&T text cannot hold the symbol “{}”. Rename it, or choose "
                     "another format.",
                     name);
  }
  return label;
}

}  // namespace

// Four columns, parted by tabs, are what both foma and OpenFst read; foma also needs the start at
// 0.
std::string write_att(const Machine& machine) {
  const std::vector<std::string> labels = mapped(machine.alphabet.names(), att_label);
  const Nfa nfa = machine.nfa();
  const State start = nfa.start();
  const auto swapped = [&](State state) { return state == start ? 0 : state == 0 ? start : state; };
  std::string text;
  const auto write_move = [&](State from, Symbol symbol, State to) {
    text += fmt::format("{0}\t{1}\t{2}\t{2}\n", from, to,
                        symbol == epsilon ? att_epsilon : std::string_view(labels[symbol]));
  };

  // Only a move can name the start. If it has none, no other state matters.
  if (nfa.moves(start).empty()) {
    if (nfa.is_accepting(start)) return "0\n";
    write_move(0, labels.empty() ? epsilon : 0, 0);
    return text;
  }
  for (State state = 0; state < nfa.size(); ++state) {
    for (const Move& move : nfa.moves(swapped(state))) {
      write_move(state, move.symbol, swapped(move.to));
    }
  }
  for (State state = 0; state < nfa.size(); ++state) {
    if (nfa.is_accepting(swapped(state))) text += fmt::format("{}\n", state);
  }
  return text;
}

}  // namespace deltahat
