#include "grader/engine/compare/congruence_search.hpp"

#include <algorithm>
#include <bit>

#include "grader/base/ranges.hpp"

namespace deltahat {
namespace {

State first_member(std::uint32_t index, std::uint32_t bits) {
  return index * chunk_width + std::countr_zero(bits);
}

}  // namespace

CongruenceSearch::CongruenceSearch(LazyDfa& subsets, State left, State right, Relation relation,
                                   Budget& budget)
    : subsets_(subsets),
      budget_(budget),
      nothing_(subsets.number({})),
      watchers_(subsets.nfa_size()),
      enlarged_(chunk_count(subsets.nfa_size())) {
  offer({{{left, right}, {relation == Relation::equivalence ? right : nothing_, left}}}, epsilon);
}

void CongruenceSearch::advance() {
  Claims claims = queue_[take_next()];
  for (Claim& claim : claims) {
    if (!is_void(claim)) claim.part = unexplained(claim);
    if (!is_void(claim)) add_rule(claim);
  }
  if (is_void(claims[0]) && is_void(claims[1])) return;
  budget_.spend(5 * subsets_.symbols());
  for (Symbol symbol = 0; symbol < subsets_.symbols() && !has_witness(); ++symbol) {
    Claims following = claims;
    for (Claim& claim : following) {
      claim.part = subsets_.next(claim.part, symbol);
      if (!is_void(claim)) claim.whole = subsets_.next(claim.whole, symbol);
    }
    offer(following, symbol);
  }
}

void CongruenceSearch::offer(const Claims& claims, Symbol symbol) {
  if (is_void(claims[0]) && is_void(claims[1])) return;
  budget_.hold(8 + 2 * sizeof(Claims));
  enqueue(symbol, any_of(claims, [&](const Claim& claim) {
            return subsets_.is_accepting(claim.part) && !subsets_.is_accepting(claim.whole);
          }));
  queue_.push_back(claims);
}

State CongruenceSearch::unexplained(const Claim& claim) {
  enlarged_.clear();
  added_.clear();
  enlarge(claim.whole);
  for (const State part : unconditional_) enlarge(part);

  const Chunks part = subsets_.members(claim.part);
  auto wanted = part.begin();
  for (std::size_t done = 0;; ++done) {
    while (wanted != part.end() && enlarged_.lacks(*wanted) == 0) ++wanted;
    if (wanted == part.end()) return nothing_;
    if (done == added_.size()) break;
    const Chunk chunk = added_[done];
    for_each_member(Chunks(&chunk, 1), [&](State state) { wake_rules(state); });
  }

  missing_.clear();
  for (const Chunk chunk : part) {
    const std::uint32_t bits = enlarged_.lacks(chunk);
    if (bits != 0) missing_.push_back(pack(high_half(chunk), bits));
  }
  return subsets_.number(missing_);
}

void CongruenceSearch::enlarge(State set) {
  const Chunks members = subsets_.members(set);
  budget_.spend(5 + 2 * members.size());
  for (const Chunk chunk : members) {
    const std::uint32_t bits = enlarged_.add(chunk);
    if (bits != 0) added_.push_back(pack(high_half(chunk), bits));
  }
}

// Each rule that watches `state` either applies now, or goes on to watch a state that is missing.
void CongruenceSearch::wake_rules(State state) {
  std::vector<Claim>& rules = watchers_[state];
  std::uint64_t steps = 2;
  std::size_t kept = 0;
  for (const Claim rule : rules) {
    const Chunks premise = subsets_.members(rule.whole);
    const auto missing = find_if(premise, [&](Chunk chunk) { return enlarged_.lacks(chunk) != 0; });
    steps += 10 + (missing - premise.begin());
    if (missing == premise.end()) {
      enlarge(rule.part);
      rules[kept++] = rule;
    } else {
      watchers_[first_member(high_half(*missing), enlarged_.lacks(*missing))].push_back(rule);
    }
  }
  rules.resize(kept);
  budget_.spend(steps);
}

void CongruenceSearch::add_rule(const Claim& rule) {
  if (rule.whole == nothing_) {
    unconditional_.push_back(rule.part);
    return;
  }
  const Chunk chunk = subsets_.members(rule.whole).front();
  watchers_[first_member(high_half(chunk), low_half(chunk))].push_back(rule);
}

}  // namespace deltahat
