#include "grader/judge/seal.hpp"

#include "grader/base/sha256.hpp"

namespace deltahat {

// Handouts store this hash, so the text that is hashed must never change.
std::string seal_hash(const Dfa& minimal, std::string_view salt) {
  std::string text(salt);
  for (State state = 0; state < minimal.size(); ++state) {
    text += minimal.accepting[state] ? "\n1" : "\n0";
    for (Symbol symbol = 0; symbol < minimal.symbols; ++symbol) {
      text += ' ';
      text += std::to_string(minimal.next(state, symbol));
    }
  }
  return sha256(text);
}

}  // namespace deltahat
