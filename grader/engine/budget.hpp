// What one construction or search may use. Limits::states bounds its states, and in proportion its
// steps and bytes, because a few states can be costly too: wide subsets, or a large alphabet.
// Everything is counted in fixed units, so the same input is refused on every machine.
#pragma once

#include <cstdint>
#include <string_view>

#include "grader/base/limits.hpp"

namespace deltahat {

// Each method throws LimitReached when its allowance is used up.
class Budget {
 public:
  // `task` begins the message, as in "Comparing the automata", and must outlive the budget.
  Budget(const Limits& limits, std::string_view task);

  void add_state() {
    if (++states_ > most_states_) refuse_states();
  }
  // A step is about one turn of an inner loop.
  void spend(std::uint64_t steps) {
    steps_ += steps;
    if (steps_ > most_steps_) refuse("work");
  }
  // To be called before the bytes are allocated.
  void hold(std::uint64_t bytes) {
    bytes_ += bytes;
    if (bytes_ > most_bytes_) refuse("memory");
  }

  std::uint64_t spent() const { return steps_; }
  std::uint64_t steps_left() const { return most_steps_ - steps_; }
  std::uint64_t bytes_left() const { return most_bytes_ - bytes_; }

 private:
  [[noreturn]] void refuse_states() const;
  [[noreturn]] void refuse(std::string_view resource) const;

  std::string_view task_;
  std::uint64_t most_states_;
  std::uint64_t most_steps_;
  std::uint64_t most_bytes_;
  std::uint64_t states_ = 0;
  std::uint64_t steps_ = 0;
  std::uint64_t bytes_ = 0;
};

}  // namespace deltahat
