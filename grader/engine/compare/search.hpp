// What the searches for a counterexample have in common.
//
// Each visits words in shortlex order: by length, and then as in a dictionary. Each skips a word u
// only when any suffix w that makes uw a counterexample would also make one of vw, for some v that
// came before u. As vw comes before uw, no prefix of the first counterexample is ever skipped. So
// every search finds that same word, and it is a shortest one.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "grader/engine/alphabet.hpp"

namespace deltahat {

enum class Relation { inclusion, equivalence };

// A search that can be paused, so that several can take turns.
class Search {
 public:
  virtual ~Search() = default;

  // Visits one more word. Throws LimitReached.
  virtual void advance() = 0;
  bool is_done() const { return witness_ || visited_ == steps_.size(); }
  // Once it is done: the first counterexample, if there is any.
  std::optional<Word> witness() const {
    if (!witness_) return std::nullopt;
    Word word;
    for (std::uint32_t at = *witness_; at != 0; at = steps_[at].prefix) {
      word.push_back(steps_[at].symbol);
    }
    std::reverse(word.begin(), word.end());
    return word;
  }

 protected:
  // Words are numbered as they are queued; the empty word, if it is queued at all, must be first.
  std::uint32_t take_next() { return visited_++; }
  // Queues the word last taken followed by `symbol`.
  void enqueue(Symbol symbol, bool is_counterexample) {
    if (is_counterexample) witness_ = static_cast<std::uint32_t>(steps_.size());
    steps_.push_back({visited_ - 1, symbol});
  }
  bool has_witness() const { return witness_.has_value(); }

 private:
  struct Step {
    std::uint32_t prefix;
    Symbol symbol;
  };

  std::vector<Step> steps_;
  std::uint32_t visited_ = 0;
  std::optional<std::uint32_t> witness_;
};

}  // namespace deltahat
