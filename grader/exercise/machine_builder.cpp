#include "grader/exercise/machine_builder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grader/base/text.hpp"

namespace deltahat {
namespace {

constexpr int most_findings_of_a_code = 8;

std::string listed_symbols(const Alphabet& alphabet, Symbol count) {
  constexpr Symbol most = 12;
  std::vector<std::string> names;
  for (Symbol symbol = 0; symbol < std::min(count, most); ++symbol) {
    names.push_back(alphabet.name(symbol));
  }
  if (count > most) names.emplace_back("…");
  return "{" + join(names, ", ") + "}";
}

}  // namespace

MachineBuilder::MachineBuilder(const ReadContext& context, std::vector<Finding>& findings)
    : context_(context), findings_(findings), expected_symbols_(context.alphabet.size()) {
  machine.alphabet = context.alphabet;
}

std::optional<State> MachineBuilder::find_state(const std::string& name) const {
  return value_at(states_, name);
}

State MachineBuilder::state(const std::string& name, Place place) {
  const auto [entry, added] = states_.try_emplace(name, machine.size());
  if (added) {
    machine.names.push_back(name);
    machine.accepting.push_back(0);
    machine.state_sources.push_back({.place = place});
  }
  return entry->second;
}

State MachineBuilder::distinct_state(std::string name, std::string_view suffix, Place place) {
  if (find_state(name)) name += suffix;
  while (find_state(name)) name += '\'';
  return state(name, place);
}

void MachineBuilder::declare_symbol(std::string_view name, Place place) {
  const Symbol count = machine.alphabet.size();
  machine.alphabet.add(name);
  if (!context_.alphabet.empty() && machine.alphabet.size() > count) warn_foreign(name, place);
  expected_symbols_ = machine.alphabet.size();
}

bool MachineBuilder::expects_symbol(std::string_view name) const {
  const auto found = machine.alphabet.find(name);
  return found && *found < expected_symbols_;
}

Symbol MachineBuilder::symbol(std::string_view name, Place place) {
  if (const auto known = machine.alphabet.find(name)) return *known;
  if (has_alphabet()) warn_foreign(name, place);
  return machine.alphabet.add(name);
}

Symbol MachineBuilder::wildcard_symbols() const {
  return context_.alphabet.empty() ? machine.alphabet.size() : context_.alphabet.size();
}

void MachineBuilder::warn_foreign(std::string_view name, Place place) {
  const bool own = context_.alphabet.empty();
  std::string message = fmt::format(
      "`{}` is not in {} alphabet {}.", name, own ? "this file's" : "the exercise's",
      listed_symbols(machine.alphabet, own ? expected_symbols_ : context_.alphabet.size()));
  const auto letters = code_points(name);
  if (name == "e" || name == "E") {
    message += " It is read as a letter: for a move that reads nothing, write ε.";
  } else if (letters.size() > 1 && expects_symbol(letters[0]) && expects_symbol(letters[1])) {
    message += " A move reads one symbol: to list several, put commas between them.";
  }
  report(Warning(Code::foreign_symbol, place, std::move(message)));
}

void MachineBuilder::add_move(State from, Symbol symbol, State to, Place place) {
  constexpr std::uint64_t moves_per_state = 4;
  const std::uint64_t most_states = std::max(context_.limits.states, Limits().states);
  if (machine.edges.size() / moves_per_state >= most_states) {
    throw LimitReached(Code::too_many_moves, place,
                       "This automaton has more than {} moves. A larger --max-states "
                       "allows more.",
                       machine.edges.size());
  }
  machine.edges.push_back({from, symbol, to});
  machine.edge_places.push_back(place);
}

void MachineBuilder::spend(std::uint64_t bytes, Place place) {
  constexpr std::uint64_t readings = 3;
  spent_ += bytes;
  if (spent_ / readings <= std::max(context_.limits.bytes, Limits().bytes)) return;
  throw LimitReached(Code::too_many_moves, place,
                     "Written out one by one, this automaton's moves are too long. A larger "
                     "--max-bytes allows more.");
}

void MachineBuilder::report(Finding finding) {
  if (++reported_[finding.code] <= most_findings_of_a_code) findings_.push_back(std::move(finding));
}

Machine MachineBuilder::finish(const std::string& advice) {
  if (!contains(machine.accepting, 1)) {
    findings_.push_back(Warning(Code::no_accepting_state, machine.accept_place,
                                "No state is accepting, so every word is rejected. "));
    findings_.back().advise(advice, "Select a state and press Accepting.");
  }
  return std::move(machine);
}

}  // namespace deltahat
