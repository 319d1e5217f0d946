// What the names in an automaton's document mean: one state, several or none.
#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "grader/exercise/machine_builder.hpp"
#include "grader/exercise/notation/set_rows.hpp"

namespace deltahat {

// The name that a row's key or a member of `states` gives. `{B, C}` and `[B, C]` are sets.
std::string state_name(const Node& node);
// For two rows' keys that name one state.
InputError second_row_error(const Node& first, const Node& second);

// Whether `{B, C}` is one state depends on the rows, so declare them all before resolving a name.
class StateNames {
 public:
  explicit StateNames(MachineBuilder& builder) : builder_(builder) {}

  // Call it first: a row such as `[0, 0]` shows that square brackets make pairs in this file.
  void survey_rows(const Node& transitions);
  State declare(const Node& name);
  State declare(const std::string& name, Place place);
  // Notes the names under `start` or `accept`, so that a state called `null` stays a state.
  void expect(const Node& node);
  bool is_known(const std::string& name) const;
  bool has_row_written(const MemberList& members) const;

  // Appends the states that a value names, adding any that are new.
  void resolve(const Node& node, std::vector<State>& states);
  // For `accept`, where `∅` and `none` alone mean no state. Call it after the moves are read.
  void resolve_accepting(const Node& node, std::vector<State>& states);
  // Warns of each state that has no row and looks like a slip.
  void warn_of_strays();

 private:
  // The whole value of `accept` is expected to list several states.
  enum class Role : std::uint8_t { target, accept };

  void expect_members(const Node& node);
  std::optional<State> declared(const std::string& name) const;
  std::optional<State> declared_twin(const std::string& name) const;
  void resolve_node(const Node& node, Role role, std::vector<State>& states);
  void resolve_text(std::string_view text, Role role, Place place, std::vector<State>& states,
                    int depth);
  bool resolve_words(std::string_view text, std::vector<State>& states) const;
  std::optional<State> set_state(const MemberList& members, Role role, Place place);
  std::optional<State> row_in_any_notation(const MemberList& members) const;
  std::optional<State> run_together_state(const MemberList& members, Place place);
  void warn_of_reading(State row, const std::string& message, Place place);
  void warn_of_several(const MemberList& members, State row, Place place);

  MachineBuilder& builder_;
  SetRows set_rows_;
  std::unordered_set<std::string> expected_;
  std::unordered_set<std::string> expected_alone_;  // not as a member of a listed set
  std::unordered_map<State, std::vector<std::string>> first_order_;  // of a row named by a list
  std::unordered_set<State> warned_;
  bool lists_are_pairs_ = false;
  bool has_set_rows_ = false;
  bool has_pair_rows_ = false;
};

}  // namespace deltahat
