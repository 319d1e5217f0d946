// Limits count size and work, never seconds, so a verdict is the same on every machine. The counts
// are 64 bits wide in WebAssembly too.
#pragma once

#include <cstdint>

namespace deltahat {

// The defaults are for judging answers. A LimitReached message names the flag that raises it.
struct Limits {
  std::uint64_t bytes = 4'000'000;      // --max-bytes: of one file
  std::uint64_t nesting = 100;          // --max-nesting: of a document or an expression
  std::uint64_t alias_nodes = 100'000;  // --max-alias-nodes: copied by YAML aliases
  std::uint64_t regex_size = 100'000;   // --max-regex-size: with {m,n} written out
  std::uint64_t states = 1'000'000;     // --max-states: explored by one construction or search

  // For `run`, `info`, `equiv` and `convert`, where the user brings their own large automata.
  static Limits generous() { return {1'000'000'000, 100, 100'000, 1'000'000, 20'000'000}; }
};

}  // namespace deltahat
