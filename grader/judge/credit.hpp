// Partial credit, in whole percent. docs/credit.md explains each formula.
// Only +, -, × and ÷ are used, in a fixed order, so every machine computes the same score.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "grader/base/limits.hpp"
#include "grader/engine/automaton.hpp"

namespace deltahat {

inline constexpr int most_for_wrong = 90;

struct Credit {
  int percent = 0;
  std::string reason;       // a clause: "it is one change from a right answer"
  bool is_reduced = false;  // so the reason has its "but" already
};

Credit no_credit(std::string reason);
// `part` of `whole`, rounded down, and no more than a wrong answer may earn.
Credit share_credit(std::uint64_t part, std::uint64_t whole, std::string reason);
// `percent` of `credit`, for a further fault.
Credit reduced(Credit credit, int percent, const std::string& reason);
// No more than `most`, for a further fault.
Credit capped(Credit credit, int most, const std::string& reason);

// For `thing`, such as "a machine", that is `changes` from right and has about `size` states or
// symbols to its credit. `whole` is whether those changes would mend all of its faults.
Credit edit_credit(int changes, State size, std::string_view thing, bool whole);

inline constexpr int most_for_agreement = 60;
// For how far two minimal DFAs agree; nothing if that is too much work to count.
std::optional<Credit> agreement_credit(const Dfa& answer, const Dfa& target, const Limits& limits);

// Rounded down to hundredths.
double score_of(const Credit& credit, double points);
// "It earns 80% because it is one change from a right answer."
std::string sentence_of(const Credit& credit);

}  // namespace deltahat
