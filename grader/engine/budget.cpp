#include "grader/engine/budget.hpp"

#include <algorithm>

#include "grader/base/finding.hpp"

namespace deltahat {
namespace {

constexpr std::uint64_t steps_per_state = 500;
constexpr std::uint64_t bytes_per_state = 128;
// A low --max-states should stop at that many states, not earlier for want of steps or bytes.
constexpr std::uint64_t fewest_states_funded = 10'000;
// Keeps every index within 32 bits.
constexpr std::uint64_t most_states_ever = 2'000'000'000;
constexpr std::uint64_t most_bytes_ever = 16'000'000'000;

}  // namespace

Budget::Budget(const Limits& limits, std::string_view task)
    : task_(task),
      most_states_(std::min(limits.states, most_states_ever)),
      most_steps_(std::max(most_states_, fewest_states_funded) * steps_per_state),
      most_bytes_(std::min(std::max(most_states_, fewest_states_funded) * bytes_per_state,
                           most_bytes_ever)) {}

void Budget::refuse_states() const {
  throw LimitReached(Code::too_many_states,
                     "{} needs more than {} states. Simplify it, or raise --max-states.", task_,
                     most_states_);
}

void Budget::refuse(std::string_view resource) const {
  throw LimitReached(Code::too_much_work,
                     "{} needs more {} than a limit of {} states allows. Simplify it, "
                     "or raise --max-states.",
                     task_, resource, most_states_);
}

}  // namespace deltahat
