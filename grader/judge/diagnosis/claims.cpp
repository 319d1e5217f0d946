#include "grader/judge/diagnosis/claims.hpp"

#include <cstdint>

namespace deltahat {
namespace {

// A longer prefix says little more than the counterexample, unless it can name a state.
constexpr std::size_t telling_prefix = 3;

}  // namespace

Claim best_claim(const Suspect& suspect, Need need) {
  Claim claim;
  const auto attempt = [&](bool is_wanted, const auto& make, auto... arguments) {
    try {
      if (is_wanted && !claim) claim = make(suspect, arguments...);
    } catch (const LimitReached&) {
      return;  // a later claim may be cheaper
    }
  };
  attempt(true, verdict_too_early, std::size_t{0});
  if (need == Need::bare_facts) return claim;
  const bool is_dfa = suspect.answer.expression == nullptr && suspect.answer.nfa.is_deterministic();
  const bool thorough = need == Need::thorough;
  attempt(true, missing_loop);
  attempt(thorough, exact_phrase);
  attempt(true, verdict_too_early, is_dfa ? SIZE_MAX : telling_prefix);
  attempt(is_dfa, forgotten_difference);
  attempt(thorough, exact_pair_of_phrases);
  attempt(thorough, blanket_verdict);
  attempt(thorough, confined_errors);
  attempt(!is_dfa, verdict_too_early, SIZE_MAX);
  attempt(!is_dfa && thorough, forgotten_difference);
  return claim;
}

}  // namespace deltahat
