// The smallest repair of a wrong automaton, in the student's own names and checked by the engine.
#pragma once

#include <optional>
#include <vector>

#include "grader/judge/repair/search.hpp"
#include "grader/judge/task.hpp"

namespace deltahat {

struct Repair {
  // Moving one of several targets, or an arrow that carries many symbols, is one change though it
  // takes more than one edit.
  int changes = 0;
  std::vector<Edit> edits;
  bool keeps_every_move = false;  // of a DFA; then there may be any number of changes
  // The states that words reach, and how many of those they reach after the repair too.
  State states_reached = 0, states_kept = 0;
  // All that the file would still have. A misspelt name is a state only while something mentions
  // it.
  State states_after = 0;
};

// Nothing if none is found within the budget. `nfa` is the machine's, and `target` has its symbols.
std::optional<Repair> find_repair(const Machine& machine, const Nfa& nfa, const Dfa& target,
                                  const RepairRules& rules, const std::vector<Word>& examples,
                                  const Limits& limits);

// Says where to look, and never what to do there. `whole` is whether nothing else is wrong.
Finding pointing_at(const Repair& repair, bool whole);

}  // namespace deltahat
