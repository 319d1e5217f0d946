#include "grader/judge/diagnosis/claims.hpp"

#include <cstdint>

namespace deltahat {
namespace {

// A longer prefix says little more than the counterexample, unless it can name a state.
constexpr std::size_t telling_prefix = 3;

}  // namespace

Claim best_claim(const Suspect& suspect, Need need) {
  Claim claim;
  const auto attempt = [&](const auto& make, const auto&... arguments) {
    try {
      if (!claim) claim = make(suspect, arguments...);
    } catch (const LimitReached&) {
      return;  // a later claim may be cheaper
    }
  };
  attempt(verdict_too_early, std::size_t{0});
  if (need == Need::bare_facts) return claim;
  const bool is_dfa = suspect.answer.expression == nullptr && suspect.answer.nfa.is_deterministic();
  const bool thorough = need == Need::thorough;
  attempt(missing_loop);
  const auto errors = thorough && !claim ? misjudged_words(suspect) : std::nullopt;
  if (errors) attempt(exact_phrase, *errors);
  attempt(verdict_too_early, is_dfa ? SIZE_MAX : telling_prefix);
  if (is_dfa) attempt(forgotten_difference);
  if (errors) attempt(exact_pair_of_phrases, *errors);
  if (errors) attempt(blanket_verdict, *errors);
  if (errors) attempt(confined_errors, *errors);
  if (!is_dfa) attempt(verdict_too_early, SIZE_MAX);
  if (!is_dfa && thorough) attempt(forgotten_difference);
  return claim;
}

}  // namespace deltahat
