#include "grader/judge/diagnosis/claims.hpp"

#include <cstdint>

namespace deltahat {
namespace {

// A longer prefix says little more than the counterexample, unless it can name a state.
constexpr std::size_t telling_prefix = 3;

Claim choose_claim(const Suspect& suspect, Need need) {
  if (Claim claim = verdict_too_early(suspect, 0)) return claim;
  if (need == Need::bare_facts) return std::nullopt;
  const bool is_dfa = suspect.answer.expression == nullptr && suspect.answer.nfa.is_deterministic();
  const bool by_phrases = need == Need::thorough;
  Claim claim = missing_loop(suspect);
  if (!claim && by_phrases) claim = exact_phrase(suspect);
  if (!claim) claim = verdict_too_early(suspect, is_dfa ? SIZE_MAX : telling_prefix);
  if (!claim && is_dfa) claim = forgotten_difference(suspect);
  if (!claim && by_phrases) claim = exact_pair_of_phrases(suspect);
  if (!claim && by_phrases) claim = blanket_verdict(suspect);
  if (!claim && by_phrases) claim = confined_errors(suspect);
  if (!claim && !is_dfa) claim = verdict_too_early(suspect, SIZE_MAX);
  if (!claim && !is_dfa && by_phrases) claim = forgotten_difference(suspect);
  return claim;
}

}  // namespace

Claim best_claim(const Suspect& suspect, Need need) {
  try {
    return choose_claim(suspect, need);
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

}  // namespace deltahat
