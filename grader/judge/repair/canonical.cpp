#include "grader/judge/repair/canonical.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

namespace deltahat {
namespace {

using Colours = std::vector<std::uint64_t>;

constexpr std::uint64_t ordering_work = 20'000'000;

std::uint64_t refinement_work(const Nfa& nfa) {
  return std::uint64_t{nfa.size()} * (nfa.size() + nfa.edge_count());
}

// The finaliser of SplitMix64.
std::uint64_t scrambled(std::uint64_t x) {
  x += 0x9e3779b97f4a7c15;
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
  x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
  return x ^ (x >> 31);
}

Colours sorted_colours(Colours colours) {
  std::sort(colours.begin(), colours.end());
  return colours;
}

std::size_t count_colours(const Colours& colours) {
  Colours sorted = sorted_colours(colours);
  return static_cast<std::size_t>(std::unique(sorted.begin(), sorted.end()) - sorted.begin());
}

// Mixes each state's neighbours into its colour, until no more states are told apart.
Colours refined(const Nfa& nfa, Colours colours) {
  Colours next(colours.size());
  for (std::size_t before = 0, now = 1; before < now && now < colours.size();) {
    std::transform(colours.begin(), colours.end(), next.begin(), scrambled);
    for (State from = 0; from < nfa.size(); ++from) {
      for (const Move& move : nfa.moves(from)) {
        const std::uint64_t label = 2 * std::uint64_t{move.symbol};
        next[from] += scrambled(colours[move.to] + label + 1);
        next[move.to] += scrambled(colours[from] + label + 2);
      }
    }
    colours.swap(next);
    before = std::exchange(now, count_colours(colours));
  }
  return colours;
}

std::optional<std::uint64_t> least_shared_colour(const Colours& colours) {
  const Colours sorted = sorted_colours(colours);
  const auto twin = std::adjacent_find(sorted.begin(), sorted.end());
  if (twin == sorted.end()) return std::nullopt;
  return *twin;
}

// Gives one state of the tied colour a colour of its own. Where that is affordable, all are tried
// and the least result is kept, which separates such look-alikes as two 3-cycles and a 6-cycle.
Colours singled_out(const Nfa& nfa, const Colours& colours, std::uint64_t tied) {
  const bool try_all = refinement_work(nfa) * nfa.size() <= ordering_work / 10;
  Colours best;
  for (State state = 0; state < nfa.size(); ++state) {
    if (colours[state] != tied) continue;
    Colours trial = colours;
    trial[state] = scrambled(~tied);
    trial = refined(nfa, std::move(trial));
    if (best.empty() || sorted_colours(trial) < sorted_colours(best)) best = std::move(trial);
    if (!try_all) break;
  }
  return best;
}

}  // namespace

bool can_order(const Nfa& nfa) { return refinement_work(nfa) <= ordering_work; }

std::vector<State> canonical_order(const Nfa& nfa) {
  Colours colours(nfa.size());
  for (State state = 0; state < nfa.size(); ++state) {
    colours[state] = scrambled((state == nfa.start() ? 2 : 0) + (nfa.is_accepting(state) ? 1 : 0));
  }
  colours = refined(nfa, std::move(colours));
  for (State round = 0; round < nfa.size(); ++round) {
    const auto tied = least_shared_colour(colours);
    if (!tied) break;
    colours = singled_out(nfa, colours, *tied);
  }
  std::vector<State> order(nfa.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](State a, State b) { return std::pair(colours[a], a) < std::pair(colours[b], b); });
  return order;
}

Nfa reordered(const Nfa& nfa, const std::vector<State>& order) {
  std::vector<State> number(order.size());
  std::vector<std::uint8_t> accepting(order.size());
  for (State i = 0; i < nfa.size(); ++i) {
    number[order[i]] = i;
    accepting[i] = nfa.accepting()[order[i]];
  }
  std::vector<Edge> edges = nfa.edges();
  for (Edge& edge : edges) edge = {number[edge.from], edge.symbol, number[edge.to]};
  return {nfa.symbols(), number[nfa.start()], std::move(accepting), edges};
}

bool same_but_for_names(const Nfa& left, const Nfa& right) {
  if (left.size() != right.size() || left.edge_count() != right.edge_count()) return false;
  const auto standard = [](const Nfa& nfa) {
    return can_order(nfa) ? reordered(nfa, canonical_order(nfa)) : nfa;
  };
  const Nfa a = standard(left);
  const Nfa b = standard(right);
  return a.start() == b.start() && a.accepting() == b.accepting() && a.edges() == b.edges();
}

}  // namespace deltahat
