#include "grader/judge/credit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "grader/base/finding.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/words.hpp"

namespace deltahat {
namespace {

constexpr std::uint64_t agreement_work = 20'000'000;

// The margin keeps 28.999…, which stands for 29, from becoming 28.
std::int64_t rounded_down(double value) { return static_cast<std::int64_t>(value + 1e-6); }

// |shared| ÷ |either| among the words of one length, averaged over the lengths that `either` has.
// Each length counts alike, or else the longest words would drown all others.
double overlap(const Dfa& shared, const Dfa& either, std::size_t longest) {
  const std::vector<double> part = density_by_length(shared, longest);
  const std::vector<double> whole = density_by_length(either, longest);
  double sum = 0;
  int lengths = 0;
  for (std::size_t length = 0; length <= longest; ++length) {
    if (whole[length] <= 0) continue;
    sum += part[length] / whole[length];
    ++lengths;
  }
  return lengths == 0 ? 0 : sum / lengths;
}

}  // namespace

Credit no_credit(std::string reason) { return {0, std::move(reason)}; }

Credit share_credit(std::uint64_t part, std::uint64_t whole, std::string reason) {
  const std::uint64_t percent = whole == 0 ? 0 : 100 * part / whole;
  return {static_cast<int>(std::min<std::uint64_t>(percent, most_for_wrong)), std::move(reason)};
}

Credit reduced(Credit credit, int percent, const std::string& reason) {
  if (credit.percent == 0) return credit;
  if (percent == 0) return no_credit(reason);
  const char* link = credit.is_reduced ? ", and " : ", but ";
  return {credit.percent * percent / 100, credit.reason + link + reason, true};
}

Credit capped(Credit credit, int most, const std::string& reason) {
  if (credit.percent <= most) return credit;
  credit = reduced(std::move(credit), most, reason);
  credit.percent = most;
  return credit;
}

Credit edit_credit(int changes, State size, std::string_view thing, bool whole) {
  constexpr std::array counts{"one change", "two changes", "three changes"};
  // In a tiny machine a few changes reach any other, so each one costs more.
  const int parts = static_cast<int>(std::min<State>(size + 1, 5));
  std::string reason =
      fmt::format("it is {} from {}", counts[static_cast<std::size_t>(changes - 1)],
                  whole ? "a right answer" : "the right language");
  if (parts < 5) {
    reason += fmt::format(" (in {} this small, a change costs 1/{})", thing, parts);
  }
  return {std::max(0, 100 * (parts - changes) / parts), std::move(reason)};
}

std::optional<Credit> agreement_credit(const Dfa& answer, const Dfa& target, const Limits& limits) {
  const std::size_t longest = std::clamp<std::size_t>(std::size_t{2} * target.size(), 12, 100);
  Limits budget = limits;
  budget.states = std::min<std::uint64_t>(
      limits.states, agreement_work / (4 * longest * std::max<std::uint64_t>(target.symbols, 1)));
  try {
    const Dfa both = product(answer, target, Combine::both, budget);
    const Dfa either = product(answer, target, Combine::either, budget);
    const auto accepted = rounded_down(100 * overlap(both, either, longest));
    const auto rejected =
        rounded_down(100 * overlap(complement(either), complement(both), longest));
    return Credit{static_cast<int>(most_for_agreement * accepted * rejected / 10'000),
                  fmt::format("on words of up to {} symbols, those it accepts overlap the language "
                              "by {}%, and those it rejects overlap the rest by {}%",
                              longest, accepted, rejected)};
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

double score_of(const Credit& credit, double points) {
  const int percent = std::min(credit.percent, most_for_wrong);
  return static_cast<double>(rounded_down(points * percent)) / 100;
}

std::string sentence_of(const Credit& credit) {
  if (credit.percent == 0) return fmt::format("It earns no credit because {}.", credit.reason);
  return fmt::format("It earns {}% because {}.", std::min(credit.percent, most_for_wrong),
                     credit.reason);
}

}  // namespace deltahat
