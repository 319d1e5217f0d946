// A machine from a graphical editor's file, where moves name states by id and names may repeat.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "grader/exercise/machine_builder.hpp"

namespace deltahat {

InputError unsupported_machine(std::string_view editor, std::string_view type, Place place);

// A label is taken apart as a whole, and a range in it grows many times over.
void refuse_long_label(std::string_view label, Place place);

class DrawingBuilder : public MachineBuilder {
 public:
  using MachineBuilder::MachineBuilder;

  // Without a name, it is q and its id.
  State add_state(std::string_view id, std::string_view name, Place place);
  void set_position(State state, std::string_view x, std::string_view y);
  void set_start(State state, Place place);
  std::optional<State> find_id(std::string_view id) const;
  State state_with_id(std::string_view id, Place place) const;
  // Throws if there is no state, or no start. `place` is of the automaton as a whole.
  Machine finish_drawing(Place place);

 private:
  std::unordered_map<std::string, State> by_id_;
  bool has_start_ = false;
};

// The words that the move may read; an empty one is ε. Where that is not what JFLAP itself would
// do, or surely not what was meant, the builder gets a warning.
std::vector<Word> read_jflap_label(std::string_view label, Place place, MachineBuilder& builder);

}  // namespace deltahat
