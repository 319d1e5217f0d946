// What an automaton must be besides right: of the kind that was asked for, complete, small enough.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grader/exercise/machine.hpp"
#include "grader/judge/repair/changes.hpp"
#include "grader/judge/task.hpp"

namespace deltahat {

// A fault of form leaves an answer `percent` of the credit that its language earns.
struct Deduction {
  int percent = 0;
  std::string reason;
  bool repairable = false;   // any repair mends it too, and so has paid for it
  State states_allowed = 0;  // a repair that leaves no more states than this mends it
};

Credit after_deductions(Credit credit, const std::vector<Deduction>& deductions);

bool asks_for_dfa(const Exercise& exercise);
// Whether the states' names must show the working of a construction.
bool asks_for_steps(const Exercise& exercise);

// With `alphabet`'s symbols under their own numbers, then the machine's others in order of name.
Machine aligned(Machine machine, const Alphabet& alphabet);

// False for a state that the file only mentions.
bool has_row(const Machine& machine, State state);

// Adds a remark and returns false if a move reads several symbols.
bool check_one_symbol_a_move(const Exercise& exercise, const Machine& machine, Outcome& outcome);

// The form that the exercise asks of `machine`.
RepairRules form_rules(const Exercise& exercise, const Machine& machine);
// Adds a remark for each fault. `nfa` is the machine's.
std::vector<Deduction> check_form(const Exercise& exercise, const Machine& machine, const Nfa& nfa,
                                  Outcome& outcome);
// The first missing move on a symbol below `symbols`; its `to` means nothing.
std::optional<Edge> first_gap(const Nfa& nfa, Symbol symbols);

// For where these are allowed.
void note_unreachable_states(const Machine& machine, const Nfa& nfa, Outcome& outcome);
void note_missing_moves(const Exercise& exercise, const Machine& machine, const Nfa& nfa,
                        Outcome& outcome);
// `otherwise` is where to point if the machine has no places.
void warn_of_foreign_symbols(const Exercise& exercise, const Machine& machine, Place otherwise,
                             Outcome& outcome);

// The reader puts hidden states inside a JFLAP move that reads several symbols.
bool is_hidden(const Machine& machine, State state);
State count_hidden(const Machine& machine);
// The first step of the first such move.
std::optional<Edge> first_long_move(const Machine& machine);
// With each hidden state called by where it lies: "(q2 after 0)".
Machine with_hidden_states_placed(Machine machine);

}  // namespace deltahat
