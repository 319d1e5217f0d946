#include "grader/engine/compare/antichain_search.hpp"

#include <bit>

namespace deltahat {

AntichainSearch::AntichainSearch(LazyDfa& subsets, State left, State right, Budget& budget)
    : subsets_(subsets), budget_(budget), antichains_(subsets.nfa_size()) {
  offer(left, right, epsilon);
}

void AntichainSearch::advance() {
  const auto [left, right] = pairs_[take_next()];
  budget_.spend(2 * subsets_.symbols());
  for (Symbol symbol = 0; symbol < subsets_.symbols() && !has_witness(); ++symbol) {
    const State target = subsets_.next(left, symbol);
    if (!subsets_.members(target).empty()) offer(target, subsets_.next(right, symbol), symbol);
  }
}

void AntichainSearch::offer(State left, State right, Symbol symbol) {
  const Bound bound = bound_for(right);
  const Chunks shared = subsets_.members(right);
  auto other = shared.begin();
  kept_.clear();
  for (Chunk chunk : subsets_.members(left)) {
    // A state that is in both sets claims nothing.
    while (other != shared.end() && high_half(*other) < high_half(chunk)) ++other;
    if (other != shared.end() && high_half(*other) == high_half(chunk)) {
      chunk ^= low_half(chunk & *other);
    }
    Chunk claims = 0;
    for_each_member(Chunks(&chunk, 1), [&](State state) {
      if (claim(state, bound)) claims |= chunk_of(state);
    });
    if (claims != 0) kept_.push_back(claims);
  }
  if (kept_.empty()) return;
  budget_.hold(16);
  enqueue(symbol, subsets_.is_accepting(left) && !subsets_.is_accepting(right));
  pairs_.emplace_back(subsets_.number(kept_), right);
}

AntichainSearch::Bound AntichainSearch::bound_for(State set) {
  std::uint64_t summary = 0;
  for (const Chunk chunk : subsets_.members(set)) {
    summary |=
        std::rotl(std::uint64_t{low_half(chunk)}, static_cast<int>(high_half(chunk) % 64 * 33));
  }
  budget_.spend(10 + 2 * subsets_.members(set).size());
  return {summary, set};
}

bool AntichainSearch::is_within(const Bound& part, const Bound& whole) {
  if ((part.summary & ~whole.summary) != 0) return false;
  if (part.set == whole.set) return true;
  const Chunks members = subsets_.members(part.set);
  budget_.spend(10 + members.size());
  return is_subset(members, subsets_.members(whole.set));
}

bool AntichainSearch::claim(State state, const Bound& bound) {
  std::vector<Bound>& antichain = antichains_[state];
  budget_.spend(5 + antichain.size());
  for (const Bound& earlier : antichain) {
    if (is_within(earlier, bound)) return false;
  }
  std::erase_if(antichain, [&](const Bound& earlier) { return is_within(bound, earlier); });
  budget_.spend(20 + antichain.size());
  budget_.hold(sizeof(Bound));
  antichain.push_back(bound);
  return true;
}

}  // namespace deltahat
