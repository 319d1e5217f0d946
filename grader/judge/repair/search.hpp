// The fewest changes that make an automaton right, by a search that counterexamples guide.
//
// If a word is wrongly accepted, every repair takes something away from the path that accepts it.
// If a word is wrongly rejected, every repair adds something where its runs go. So the search
// branches only there, deepens one change at a time, and misses nothing. Taking a target out of a
// cell and putting another in count as one change, a redirection; the two halves are found
// separately, each when a word calls for it. Every word found is kept, and rules out most later
// candidates before any equivalence check. Of equally small repairs it keeps the least harmful.
#pragma once

#include <optional>
#include <vector>

#include "grader/judge/repair/changes.hpp"

namespace deltahat {

inline constexpr int most_changes = 3;

// `examples` are words on which `nfa` errs, if any are known. `target` has the same symbols. The
// result is a candidate: where a product is huge, only its beginning has been compared.
std::optional<Changes> search_for_repair(const Nfa& nfa, const Dfa& target,
                                         const RepairRules& rules,
                                         const std::vector<Word>& examples);

}  // namespace deltahat
