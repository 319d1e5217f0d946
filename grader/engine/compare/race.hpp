// No search is the best on all automata. Congruence and antichains can skip exponentially many
// words, but where they skip few, as on random NFAs, their checks cost more than they save. So the
// searches take turns, and the first to finish gives the answer, which is the same for all.
//
// Turns are measured in counted steps, never in time, and each search has a fixed share. So a race
// costs a small multiple of what its winner would cost alone, and runs alike on every machine.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "grader/engine/compare/search.hpp"
#include "grader/engine/lazy_dfa.hpp"
#include "grader/engine/reduce.hpp"

namespace deltahat {

// The subset automaton of two rivals. Searches that share one also share the work of building it.
struct Course {
  Course(const Rivals& rivals, Budget& budget)
      : subsets(rivals.nfa, budget),
        left(subsets.state_for({rivals.left})),
        right(subsets.state_for({rivals.right})) {}

  LazyDfa subsets;
  State left;
  State right;
};

class Race {
 public:
  enum class Method { plain, antichains, congruence };

  Race(Relation relation, Budget& budget) : relation_(relation), budget_(budget) {}

  // The course must outlive the race. Antichains can only decide inclusion.
  void enter(Method method, Course& course, std::uint64_t share = 1);
  void withdraw_last() { runners_.pop_back(); }

  // Whether a search finished within about that many more steps. Throws LimitReached.
  bool run(std::uint64_t steps = UINT64_MAX);
  // Once `run` has given true.
  std::optional<Word> witness() const { return winner_->witness(); }

 private:
  struct Runner {
    std::unique_ptr<Search> search;
    std::uint64_t share;
    std::uint64_t allowed = 0;
    std::uint64_t spent = 0;
  };

  void take_turn(Runner& runner);

  Relation relation_;
  Budget& budget_;
  std::vector<Runner> runners_;
  const Search* winner_ = nullptr;
};

}  // namespace deltahat
