#include "grader/judge/textbook.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "grader/base/text.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

bool is_empty_set_name(std::string_view text) {
  constexpr std::array names{"∅",        "ø",          "Ø",          "⌀",       "φ",
                             "ϕ",        "Φ",          "phi",        "empty",   "empty set",
                             "emptyset", "\\emptyset", "none",       "nothing", "dead",
                             "trap",     "dead state", "trap state", "sink",    "-"};
  return std::find(names.begin(), names.end(), ascii_lower(text)) != names.end();
}

std::optional<std::string_view> inside_brackets(std::string_view text) {
  for (const std::string_view pair : {"{}", "[]", "()", "<>"}) {
    if (text.size() >= 2 && text.front() == pair[0] && text.back() == pair[1]) {
      return text.substr(1, text.size() - 2);
    }
  }
  return std::nullopt;
}

std::vector<std::string> naturally_sorted(const book::States& states) {
  std::vector<std::string> names(states.begin(), states.end());
  std::sort(names.begin(), names.end(), natural_less);
  return names;
}

}  // namespace

book::Enfa as_textbook(const Machine& machine) {
  book::Enfa automaton;
  automaton.states.insert(machine.names.begin(), machine.names.end());
  automaton.alphabet.insert(machine.alphabet.names().begin(), machine.alphabet.names().end());
  automaton.start = machine.names[machine.start];
  for (State state = 0; state < machine.size(); ++state) {
    if (machine.accepting[state]) automaton.accepting.insert(machine.names[state]);
  }
  for (const Edge& edge : machine.edges) {
    automaton.moves[{machine.names[edge.from], machine.alphabet.name(edge.symbol)}].insert(
        machine.names[edge.to]);
  }
  return automaton;
}

book::States names_of(const Machine& machine, const StateSet& states) {
  book::States names;
  for (const State state : states) names.insert(machine.names[state]);
  return names;
}

SetReader::SetReader(const Machine& given) : names_(given.names.begin(), given.names.end()) {
  for (const std::string& name : names_) {
    longest_name_ = std::max(longest_name_, name.size());
    const std::size_t digits = std::min(name.find_first_of("0123456789"), name.size());
    for (const std::string& nickname : {ascii_lower(name), name.substr(digits)}) {
      const auto [entry, added] = nicknames_.emplace(nickname, name);
      if (nickname.empty() || entry->second != name) entry->second.reset();
    }
  }
}

std::optional<book::State> SetReader::state(std::string_view name) const {
  if (names_.contains(std::string(name))) return std::string(name);
  const auto entry = nicknames_.find(ascii_lower(name));
  return entry == nicknames_.end() ? std::nullopt : entry->second;
}

// Only if there is exactly one way to cut the text into names: with states 1, 2 and 12 there is
// not.
std::optional<book::States> SetReader::run_together(std::string_view text) const {
  std::vector<int> ways(text.size() + 1);
  std::vector<std::size_t> last_length(text.size() + 1);
  ways[0] = 1;
  for (std::size_t end = 1; end <= text.size(); ++end) {
    for (std::size_t length = 1; length <= std::min(end, longest_name_); ++length) {
      if (ways[end - length] == 0) continue;
      if (!names_.contains(std::string(text.substr(end - length, length)))) continue;
      ways[end] = std::min(2, ways[end] + ways[end - length]);
      last_length[end] = length;
    }
  }
  if (ways.back() != 1) return std::nullopt;
  book::States states;
  for (std::size_t end = text.size(); end > 0; end -= last_length[end]) {
    const std::string_view name = text.substr(end - last_length[end], last_length[end]);
    if (!states.emplace(name).second) return std::nullopt;
  }
  return states;
}

void SetReader::add_member(std::string_view member, book::States& states) const {
  if (const auto known = state(member)) {
    states.insert(*known);
  } else if (member.find(' ') != std::string_view::npos) {
    for (const std::string_view part : split(member, ' ')) {
      if (!part.empty()) add_member(part, states);
    }
  } else {
    states.merge(run_together(member).value_or(book::States{std::string(member)}));
  }
}

std::optional<book::States> SetReader::set(std::string_view text) const {
  text = trim(text);
  if (const auto known = state(text)) return book::States{*known};
  if (is_empty_set_name(text)) return book::States{};
  const auto inside = inside_brackets(text);
  const auto members = set_members("{" + std::string(inside.value_or(text)) + "}");
  if (!members || text.empty()) return std::nullopt;
  book::States states;
  for (const std::string& member : *members) add_member(member, states);
  if (!inside && members->size() == 1 && !without(states, names_).empty()) return std::nullopt;
  return states;
}

std::optional<book::States> SetReader::known_set(std::string_view text) const {
  auto states = set(text);
  if (states && !without(*states, names_).empty()) states.reset();
  return states;
}

std::string show_set(const book::States& states) {
  return states.empty() ? "∅" : "{" + join(naturally_sorted(states), ", ") + "}";
}

std::string list_states(const book::States& states) { return short_list(naturally_sorted(states)); }

book::States without(book::States states, const book::States& others) {
  std::erase_if(states, [&](const book::State& state) { return others.contains(state); });
  return states;
}

std::optional<Machine> with_labels_as_names(Machine machine, const Machine& given) {
  const SetReader reader(given);
  bool changed = false;
  for (State state = 0; state < machine.state_sources.size(); ++state) {
    const auto set = reader.known_set(machine.state_sources[state].label);
    if (!set || set->size() != 1 || *set->begin() == machine.names[state]) continue;
    machine.names[state] = *set->begin();
    changed = true;
  }
  const book::States distinct(machine.names.begin(), machine.names.end());
  if (!changed || distinct.size() < machine.size()) return std::nullopt;
  return machine;
}

}  // namespace deltahat
