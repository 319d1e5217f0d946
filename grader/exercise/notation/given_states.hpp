// How students and specs name the states of a given automaton, and sets of them.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "grader/exercise/fields.hpp"
#include "grader/exercise/machine.hpp"

namespace deltahat {

using NameSet = std::set<std::string>;

// Throws InputError, as do the next and `read`.
State given_state(const Node& name, const Machine& given);
// For a spec whose answers name sets: nobody can say how many members {a,b} has if a state is
// `a,b`.
void require_names_fit_for_sets(const Fields& spec, const Machine& given);

class SetReader {
 public:
  explicit SetReader(const Machine& given);

  // A state's own name; or, where only one state fits, that name in another letter case or without
  // its prefix, as in JFLAP's labels: `2` for q2.
  std::optional<std::string> state(std::string_view name) const;
  // `{A, B}`, `[A,B]`, `(A B)`, `A,B`, `AB`, `A`, `∅`, `{}`, `empty` and the like. Inside brackets
  // or a list, a member that is no state stays as it is written; elsewhere it makes this fail.
  std::optional<NameSet> set(std::string_view text) const;
  // As `set`, but nothing if a member is no state.
  std::optional<NameSet> known_set(std::string_view text) const;
  // A value of a document. A member that is no state stays as it is written.
  NameSet read(const Node& node) const;

 private:
  bool are_known(const NameSet& states) const;
  std::optional<NameSet> run_together(std::string_view text) const;
  void add_member(std::string_view member, NameSet& states) const;

  NameSet names_;
  std::size_t longest_name_ = 0;
  std::map<std::string, std::optional<std::string>> nicknames_;  // nothing where several fit
};

// With each state called by its JFLAP label, where that is a given state. Nothing if that changes
// no name, or gives two states one.
std::optional<Machine> with_labels_as_names(Machine machine, const Machine& given);

}  // namespace deltahat
