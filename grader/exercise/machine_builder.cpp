#include "grader/exercise/machine_builder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grader/base/text.hpp"

namespace deltahat {
namespace {

constexpr int most_findings_of_a_code = 8;

bool is_name_byte(char c) {
  return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '\'' ||
         static_cast<unsigned char>(c) >= 0x80;
}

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

std::vector<std::string> character_range(std::string_view first, std::string_view last) {
  std::vector<std::string> members;
  if (first.size() != 1 || last.size() != 1) return members;
  for (const std::string_view ends : {"09", "az", "AZ"}) {
    if (first[0] < ends[0] || last[0] > ends[1]) continue;
    for (char c = ends[0]; c <= ends[1]; ++c) {
      if (c >= first[0] && c <= last[0]) members.emplace_back(1, c);
    }
  }
  return members;
}

std::vector<std::string> written_range(std::string_view text) {
  if (text.starts_with('[') && text.ends_with(']')) text = text.substr(1, text.size() - 2);
  if (text.size() < 3) return {};
  const std::string_view middle = trim(text.substr(1, text.size() - 2));
  if (middle != "-" && middle != "–" && middle != ".." && middle != "..." && middle != "…") {
    return {};
  }
  return character_range(text.substr(0, 1), text.substr(text.size() - 1));
}

int bracket_step(std::string_view text, std::size_t at) {
  const char c = text[at];
  if (c == '{' || c == '(' || c == '[') return 1;
  if (c == '}' || c == ')' || c == ']') return -1;
  if (c == '<' || c == '>') {
    const bool after_name = at > 0 && is_name_byte(text[at - 1]);
    const bool before_name = at + 1 < text.size() && is_name_byte(text[at + 1]);
    if (c == '<') return before_name && !after_name ? 1 : 0;
    return after_name && !before_name ? -1 : 0;
  }
  if (static_cast<unsigned char>(c) < 0xE0) return 0;
  const std::string_view wide = text.substr(at, 3);
  if (wide == "⟨" || wide == "\u3008") return 1;
  return wide == "⟩" || wide == "\u3009" ? -1 : 0;
}

std::vector<std::string_view> split_outside_brackets(std::string_view text) {
  std::vector<std::string_view> parts;
  std::size_t begin = 0;
  int depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    depth = std::max(depth + bracket_step(text, i), 0);
    if (text[i] != ',' || depth > 0) continue;
    parts.push_back(trim(text.substr(begin, i - begin)));
    begin = i + 1;
  }
  parts.push_back(trim(text.substr(begin)));
  return parts;
}

std::string canonical_state_name(std::string_view name) {
  if (!name.starts_with('{') || !set_members(name)) return std::string(name);
  name = trim(name);
  std::vector<std::string> members;
  for (const auto member : split_outside_brackets(name.substr(1, name.size() - 2))) {
    if (!member.empty()) members.emplace_back(member);
  }
  return set_name(std::move(members));
}

MachineBuilder::MachineBuilder(const ReadContext& context, std::vector<Finding>& findings)
    : context_(context), findings_(findings), expected_symbols_(context.alphabet.size()) {
  machine.alphabet = context.alphabet;
}

std::optional<State> MachineBuilder::find_state(const std::string& name) const {
  const auto entry = states_.find(name);
  if (entry == states_.end()) return std::nullopt;
  return entry->second;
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
  report(Severity::warning, Code::foreign_symbol, std::move(message), place);
}

void MachineBuilder::add_move(State from, Symbol symbol, State to, Place place) {
  constexpr std::uint64_t moves_per_state = 4;
  const std::uint64_t most_states = std::max(context_.limits.states, Limits().states);
  if (machine.edges.size() / moves_per_state >= most_states) {
    throw LimitReached(Code::too_many_moves,
                       fmt::format("This automaton has more than {} moves. A larger --max-states "
                                   "allows more.",
                                   machine.edges.size()),
                       place);
  }
  machine.edges.push_back({from, symbol, to});
  machine.edge_places.push_back(place);
}

void MachineBuilder::spend(std::uint64_t bytes, Place place) {
  constexpr std::uint64_t readings = 3;
  spent_ += bytes;
  if (spent_ / readings <= std::max(context_.limits.bytes, Limits().bytes)) return;
  throw LimitReached(Code::too_many_moves,
                     "Written out one by one, this automaton's moves are too long. A larger "
                     "--max-bytes allows more.",
                     place);
}

void MachineBuilder::report(Severity severity, Code code, std::string message, Place place) {
  if (++reported_[code] > most_findings_of_a_code) return;
  findings_.push_back({code, severity, std::move(message), place});
}

Machine MachineBuilder::finish(std::string_view how_to_accept) {
  if (std::find(machine.accepting.begin(), machine.accepting.end(), 1) == machine.accepting.end()) {
    report(Severity::warning, Code::no_accepting_state,
           fmt::format("No state is accepting, so every word is rejected. {}", how_to_accept),
           machine.accept_place);
  }
  return std::move(machine);
}

}  // namespace deltahat
