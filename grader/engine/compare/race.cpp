#include "grader/engine/compare/race.hpp"

#include <utility>

#include "grader/engine/compare/antichain_search.hpp"
#include "grader/engine/compare/congruence_search.hpp"
#include "grader/engine/compare/pair_search.hpp"

namespace deltahat {

void Race::enter(Method method, Course& course, std::uint64_t share) {
  auto& [subsets, left, right] = course;
  std::unique_ptr<Search> search;
  switch (method) {
    case Method::plain:
      search = std::make_unique<PairSearch<LazyDfa>>(subsets, left, right, relation_, budget_);
      break;
    case Method::antichains:
      search = std::make_unique<AntichainSearch>(subsets, left, right, budget_);
      break;
    case Method::congruence:
      search = std::make_unique<CongruenceSearch>(subsets, left, right, relation_, budget_);
      break;
  }
  runners_.push_back({std::move(search), share});
}

bool Race::run(std::uint64_t steps) {
  for (const std::uint64_t before = budget_.spent(); budget_.spent() - before < steps;) {
    for (Runner& runner : runners_) {
      take_turn(runner);
      if (winner_ != nullptr) return true;
    }
  }
  return false;
}

// Turns lengthen as the race goes on, so that each search keeps its own data in the cache.
void Race::take_turn(Runner& runner) {
  runner.allowed += runner.share * (100 + budget_.spent() / 256);
  while (!runner.search->is_done() && runner.spent < runner.allowed) {
    const std::uint64_t before = budget_.spent();
    budget_.spend(1);
    runner.search->advance();
    runner.spent += budget_.spent() - before;
  }
  if (runner.search->is_done()) winner_ = runner.search.get();
}

}  // namespace deltahat
