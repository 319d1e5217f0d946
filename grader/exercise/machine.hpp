// An automaton as somebody wrote it: the engine's numbers, with names and places in the file.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/base/finding.hpp"
#include "grader/engine/automaton.hpp"
#include "grader/exercise/notation/sets.hpp"

namespace deltahat {

struct Point {
  double x = 0;
  double y = 0;

  bool operator==(const Point&) const = default;
};

struct StateSource {
  Place place;            // of its row, or else of its first mention
  bool has_row = false;   // it is declared, not only named as a target
  bool implicit = false;  // added inside a JFLAP move that reads several symbols
  std::string label;      // JFLAP's, which may hold a set
  std::optional<Point> position;
};

struct Machine {
  // The exercise's symbols under their own numbers, if it was read for one; then any others.
  Alphabet alphabet;
  std::vector<std::string> names;  // distinct; a set is spelt as `set_name` gives it
  State start = 0;
  std::vector<std::uint8_t> accepting;
  std::vector<Edge> edges;

  // Each of these is empty, for a machine that no person wrote, or as long as what it describes.
  std::vector<StateSource> state_sources;
  std::vector<Place> edge_places;
  Place start_place;
  Place accept_place;

  State size() const { return static_cast<State>(names.size()); }
  std::optional<State> find_state(std::string_view name) const;
  Place state_place(State state) const;
  // Of the first such edge, or else of the state.
  Place move_place(State from, Symbol symbol) const;
  std::vector<std::string> names_of(const StateSet& states) const;
  std::vector<std::string> accepting_names() const;
  // "{A, B}", or "∅".
  std::string show(const StateSet& states) const;

  Nfa nfa() const { return {alphabet.size(), start, accepting, edges}; }
  // Gives the symbols the numbers that they have in `wider`.
  void renumber(Alphabet wider);
};

// States are named q0, q1, … unless `names` has one for each.
Machine make_machine(const Nfa& nfa, Alphabet alphabet, std::vector<std::string> names = {});

// "dfa", "nfa" or "enfa": the strictest that fits. A DFA may be partial.
std::string_view kind_name(const Nfa& nfa);

}  // namespace deltahat
