// A student's automaton read as a table of the subset construction.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "grader/judge/textbook.hpp"

namespace deltahat {

struct SubsetRow {
  book::States set;
  std::optional<State> state;  // in the student's machine; nothing for a set that only cells name
  bool accepting = false;
  bool has_moves = false;
  bool reachable = false;
  std::vector<std::size_t> cells;  // a row for each symbol; a missing move is the row of ∅
};

struct SubsetTable {
  // The start first, then breadth-first, then the unreachable ones.
  std::vector<SubsetRow> rows;
  std::map<book::States, std::size_t> row_of;
  bool labelled = false;  // sets come from JFLAP's labels

  // Each of these keeps the machine from being such a table.
  std::optional<State> unnamed;   // a reachable state whose name is no set
  std::optional<State> repeated;  // a second state for one set
  std::optional<Edge> forked;     // an ε-move, or one of several arrows to different rows
};

// A state's set is in its name or its JFLAP label. A set without a row reaches the judge as several
// targets, and is put together again here. Throws InputError where the two spell different sets.
SubsetTable read_subset_table(const Machine& machine, const Machine& given);

// The DFA that the table describes.
Machine table_machine(const SubsetTable& table, const Alphabet& alphabet);

}  // namespace deltahat
