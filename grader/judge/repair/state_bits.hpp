// A set of states in a fixed number of machine words, for the repair search's inner loops.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

#include "grader/engine/automaton.hpp"

namespace deltahat {

template <std::size_t Blocks>
class StateBits {
 public:
  static constexpr std::size_t blocks = Blocks;
  static constexpr State capacity = 64 * Blocks;

  static StateBits only(State state) {
    StateBits set;
    set.flip(state);
    return set;
  }

  bool has(State state) const { return (bits_[state / 64] >> (state % 64) & 1) != 0; }
  void flip(State state) { bits_[state / 64] ^= std::uint64_t{1} << (state % 64); }
  bool any() const { return *this != StateBits{}; }
  bool several() const {
    StateBits rest = *this;
    if (rest.any()) rest.take_first();
    return rest.any();
  }

  // Removes and returns the least state. The set must not be empty.
  State take_first() {
    State block = 0;
    while (block + 1 < Blocks && bits_[block] == 0) ++block;
    const auto bit = static_cast<State>(std::countr_zero(bits_[block]));
    bits_[block] &= bits_[block] - 1;
    return 64 * block + bit;
  }

  StateBits& operator|=(const StateBits& other) {
    for (std::size_t i = 0; i < Blocks; ++i) bits_[i] |= other.bits_[i];
    return *this;
  }
  StateBits operator&(StateBits other) const {
    for (std::size_t i = 0; i < Blocks; ++i) other.bits_[i] &= bits_[i];
    return other;
  }
  StateBits operator-(StateBits other) const {
    for (std::size_t i = 0; i < Blocks; ++i) other.bits_[i] = bits_[i] & ~other.bits_[i];
    return other;
  }
  bool operator==(const StateBits& other) const {
    std::uint64_t differing = 0;
    for (std::size_t i = 0; i < Blocks; ++i) differing |= bits_[i] ^ other.bits_[i];
    return differing == 0;
  }

  std::uint64_t hash(std::uint64_t seed) const {
    for (const std::uint64_t block : bits_) {
      seed = (std::rotl(seed, 32) ^ block) * 0x9e3779b97f4a7c15;
    }
    return (seed ^ (seed >> 32)) * 0x9e3779b97f4a7c15 >> 32;
  }

 private:
  std::array<std::uint64_t, Blocks> bits_{};
};

}  // namespace deltahat
