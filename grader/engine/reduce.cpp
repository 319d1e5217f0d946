#include "grader/engine/reduce.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "grader/base/finding.hpp"
#include "grader/base/ranges.hpp"
#include "grader/engine/bisimulation.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/simulation.hpp"

namespace deltahat {
namespace {

// One state for each class that the starts can reach by `live` states, with the moves of the member
// reached first. Breadth-first numbers put states that occur together into the same chunks.
Rivals quotient(const Rivals& rivals, const std::vector<State>& classes,
                const std::vector<std::uint8_t>& live) {
  constexpr State unseen = UINT32_MAX;
  const Nfa& nfa = rivals.nfa;
  std::vector<State> number(nfa.size(), unseen);
  std::vector<State> members;
  const auto visit = [&](State state) {
    State& known = number[classes[state]];
    if (known == unseen) {
      known = static_cast<State>(members.size());
      members.push_back(state);
    }
    return known;
  };

  std::vector<std::uint8_t> accepting;
  std::vector<Edge> edges;
  edges.reserve(nfa.edge_count());
  const auto explore = [&](State start) {
    const State result = visit(start);
    for (auto state = static_cast<State>(accepting.size()); state < members.size(); ++state) {
      accepting.push_back(nfa.accepting()[members[state]]);
      for (const Move& move : nfa.moves(members[state])) {
        if (live[move.to] != 0) edges.push_back({state, move.symbol, visit(move.to)});
      }
    }
    return result;
  };
  const State left = explore(rivals.left);
  const State right = explore(rivals.right);
  return {Nfa(nfa.symbols(), left, std::move(accepting), edges), left, right};
}

}  // namespace

Rivals rivals_of(const Nfa& left, const Nfa& right) {
  return {side_by_side(left, right), left.start(), left.size() + right.start()};
}

Rivals without_epsilon(Rivals rivals) {
  if (!rivals.nfa.has_epsilon()) return rivals;
  const Limits modest{.states = std::min<std::uint64_t>(rivals.nfa.edge_count(), 100'000)};
  try {
    return {remove_epsilon(rivals.nfa, modest), rivals.left, rivals.right};
  } catch (const LimitReached&) {
    return rivals;
  }
}

Rivals merge_bisimilar(const Rivals& rivals, std::uint64_t most_steps, Budget& budget) {
  std::vector<State> each_alone(rivals.nfa.size());
  std::iota(each_alone.begin(), each_alone.end(), 0);
  Rivals trimmed = quotient(rivals, each_alone, live_states(rivals.nfa));
  const auto classes = bisimulation_classes(trimmed.nfa, most_steps, budget);
  if (!classes) return trimmed;
  return quotient(trimmed, *classes, std::vector<std::uint8_t>(trimmed.nfa.size(), 1));
}

std::optional<Rivals> saturate(const Rivals& rivals, std::uint64_t most_steps, Budget& budget) {
  const auto& [nfa, left, right] = rivals;
  const auto moves = simulation_moves(nfa, most_steps, budget);
  if (!moves) return std::nullopt;
  std::vector<Edge> edges = nfa.edges();
  append(edges, *moves);
  return Rivals{Nfa(nfa.symbols(), left, nfa.accepting(), edges), left, right};
}

}  // namespace deltahat
