#include "grader/formats/editors/drawing.hpp"

#include <fmt/core.h>

#include <cmath>
#include <utility>

#include "grader/base/text.hpp"

namespace deltahat {

InputError unsupported_machine(std::string_view editor, std::string_view type, Place place) {
  static constexpr std::pair<std::string_view, std::string_view> kinds[] = {
      {"pda", "a pushdown automaton (PDA)"},
      {"turing", "a Turing machine"},
      {"tm", "a Turing machine"},
      {"grammar", "a grammar"},
      {"mealy", "a Mealy machine"},
      {"moore", "a Moore machine"},
      {"lsystem", "an L-system"},
      {"pumping", "a pumping lemma game"}};
  std::string kind = type.empty() ? "something without a type" : fmt::format("a `{}`", type);
  for (const auto& [word, name] : kinds) {
    if (ascii_lower(type).find(word) != std::string::npos) kind = name;
  }
  return {Code::unsupported_machine, place,
          "This {} file holds {}, not a finite automaton. Start a new file of the type "
          "Finite Automaton.",
          editor, kind};
}

void refuse_long_label(std::string_view label, Place place) {
  constexpr std::size_t longest = 10'000;
  if (label.size() <= longest) return;
  throw InputError(Code::bad_label, place,
                   "This label is longer than {} bytes. Draw it as several moves.", longest);
}

State DrawingBuilder::add_state(std::string_view id, std::string_view name, Place place) {
  const std::string key(trim(id));
  if (key.empty() || by_id_.count(key) != 0) {
    throw InputError(Code::bad_state_id, place,
                     key.empty() ? "This state has no id. Save the file again from its editor."
                                 : fmt::format("The id {} is given twice, so a move to it is "
                                               "ambiguous. Give each state an id of its own.",
                                               key));
  }
  const std::string wanted = trim(name).empty() ? "q" + key : canonical_state_name(name);
  const State state = distinct_state(wanted, fmt::format(" (id {})", key), place);
  if (machine.names[state] != wanted) {
    report(Note(Code::same_name, place, "Two states are named `{}`. This one is called `{}` here.",
                wanted, machine.names[state]));
  }
  machine.state_sources[state].has_row = true;
  by_id_.emplace(key, state);
  return state;
}

void DrawingBuilder::set_position(State state, std::string_view x, std::string_view y) {
  constexpr double farthest = 1e6;
  const auto across = parse_decimal(trim(x));
  const auto down = parse_decimal(trim(y));
  if (across && down && std::abs(*across) < farthest && std::abs(*down) < farthest) {
    machine.state_sources[state].position = Point{*across, *down};
  }
}

void DrawingBuilder::set_start(State state, Place place) {
  if (has_start_ && state != machine.start) {
    throw InputError(Code::several_start_states, place,
                     "Both `{}` and `{}` are marked as initial. Keep one start state.",
                     machine.names[machine.start], machine.names[state]);
  }
  has_start_ = true;
  machine.start = state;
  machine.start_place = place;
}

std::optional<State> DrawingBuilder::find_id(std::string_view id) const {
  return value_at(by_id_, std::string(trim(id)));
}

State DrawingBuilder::state_with_id(std::string_view id, Place place) const {
  if (const auto state = find_id(id)) return *state;
  throw InputError(Code::unknown_state, place,
                   trim(id).empty()
                       ? "This move lacks its source or its target. Delete it and draw it again."
                       : fmt::format("No state has the id {}. Add the state, or delete what refers "
                                     "to it.",
                                     trim(id)));
}

Machine DrawingBuilder::finish_drawing(Place place) {
  if (by_id_.empty()) {
    throw InputError(Code::no_states, place,
                     "This automaton has no states: the drawing is empty. Draw it and save again.");
  }
  if (!has_start_) {
    throw InputError(Code::no_start_state, place,
                     "This automaton has no start state. Right-click a state, mark it as initial, "
                     "and save again.");
  }
  return finish("Right-click a state and mark it as final.");
}

}  // namespace deltahat
