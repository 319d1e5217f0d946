#include "grader/engine/operations.hpp"

#include <algorithm>
#include <utility>

#include "grader/base/ranges.hpp"
#include "grader/engine/budget.hpp"
#include "grader/engine/interner.hpp"
#include "grader/engine/run.hpp"

namespace deltahat {
namespace {

bool combine(Combine how, bool left, bool right) {
  switch (how) {
    case Combine::both: return left && right;
    case Combine::either: return left || right;
    case Combine::left_only: return left && !right;
    case Combine::exactly_one: return left != right;
  }
  return false;
}

void link_accepting_states(const Nfa& nfa, State target, std::vector<Edge>& edges) {
  for (State state = 0; state < nfa.size(); ++state) {
    if (nfa.is_accepting(state)) edges.push_back({state, epsilon, target});
  }
}

std::vector<Edge> edges_side_by_side(const Nfa& first, const Nfa& second) {
  std::vector<Edge> edges = first.edges();
  edges.reserve(edges.size() + second.edge_count());
  for (State state = 0; state < second.size(); ++state) {
    for (const Move& move : second.moves(state)) {
      edges.push_back({first.size() + state, move.symbol, first.size() + move.to});
    }
  }
  return edges;
}

std::vector<std::uint8_t> followed_by(std::vector<std::uint8_t> flags,
                                      const std::vector<std::uint8_t>& more) {
  append(flags, more);
  return flags;
}

}  // namespace

Dfa empty_language(Symbol symbols) { return {symbols, 0, std::vector<State>(symbols), {0}}; }

Dfa all_words(Symbol symbols) { return complement(empty_language(symbols)); }

Dfa complement(Dfa dfa) {
  for (std::uint8_t& accepts : dfa.accepting) accepts = accepts == 0 ? 1 : 0;
  return dfa;
}

Dfa widen(const Dfa& dfa, Symbol symbols, const Limits& limits) {
  if (symbols == dfa.symbols) return dfa;
  // Callers go on to make an NFA of the result.
  Budget(limits, "Adding the foreign symbols")
      .hold(std::uint64_t{dfa.size()} * symbols * (sizeof(State) + sizeof(Move)));
  const State dead = dfa.size();
  Dfa wider{symbols, dfa.start, std::vector<State>((std::size_t{dead} + 1) * symbols, dead),
            followed_by(dfa.accepting, {0})};
  for (std::size_t state = 0; state < dead; ++state) {
    std::copy_n(dfa.table.data() + state * dfa.symbols, dfa.symbols,
                wider.table.data() + state * symbols);
  }
  return wider;
}

Dfa product(const Dfa& left, const Dfa& right, Combine how, const Limits& limits) {
  Budget budget(limits, "Combining the automata");
  Interner pairs;
  const auto visit = [&](State in_left, State in_right) {
    const auto [number, is_new] = pairs.add(pack(in_left, in_right));
    if (is_new) {
      budget.add_state();
      budget.hold(Interner::bytes_for(1) + std::uint64_t{left.symbols} * sizeof(State));
      budget.spend(std::uint64_t{left.symbols} * 30);
    }
    return number;
  };

  Dfa result{left.symbols, visit(left.start, right.start)};
  while (result.size() < pairs.size()) {
    const std::uint64_t pair = pairs[result.size()].front();
    const State p = high_half(pair);
    const State q = low_half(pair);
    for (Symbol symbol = 0; symbol < result.symbols; ++symbol) {
      result.table.push_back(visit(left.next(p, symbol), right.next(q, symbol)));
    }
    result.accepting.push_back(combine(how, left.accepting[p] != 0, right.accepting[q] != 0));
  }
  return result;
}

Nfa side_by_side(const Nfa& first, const Nfa& second) {
  return {first.symbols(), first.start(), followed_by(first.accepting(), second.accepting()),
          edges_side_by_side(first, second)};
}

Nfa concatenate(const Nfa& first, const Nfa& second) {
  std::vector<Edge> edges = edges_side_by_side(first, second);
  link_accepting_states(first, first.size() + second.start(), edges);
  return {first.symbols(), first.start(),
          followed_by(std::vector<std::uint8_t>(first.size()), second.accepting()), edges};
}

Nfa star(const Nfa& nfa) {
  const State hub = nfa.size();
  std::vector<Edge> edges = nfa.edges();
  edges.push_back({hub, epsilon, nfa.start()});
  link_accepting_states(nfa, hub, edges);
  return {nfa.symbols(), hub, followed_by(std::vector<std::uint8_t>(hub), {1}), edges};
}

Nfa reverse(const Nfa& nfa) {
  const State start = nfa.size();
  std::vector<Edge> edges = nfa.edges();
  link_accepting_states(nfa, start, edges);
  for (Edge& edge : edges) std::swap(edge.from, edge.to);
  std::vector<std::uint8_t> accepting(nfa.size() + 1);
  accepting[nfa.start()] = 1;
  return {nfa.symbols(), start, std::move(accepting), edges};
}

Nfa turn_moves_round(const Nfa& nfa) {
  std::vector<Edge> edges = nfa.edges();
  for (Edge& edge : edges) std::swap(edge.from, edge.to);
  return {nfa.symbols(), nfa.start(), nfa.accepting(), edges};
}

Nfa remove_epsilon(const Nfa& nfa, const Limits& limits) {
  if (!nfa.has_epsilon()) return nfa;
  Budget budget(limits, "Removing the ε-moves");
  std::vector<Edge> edges;
  std::vector<std::uint8_t> accepting(nfa.size());
  std::vector<State> last_reached_from(nfa.size(), nfa.size());
  std::vector<State> closure;
  for (State state = 0; state < nfa.size(); ++state) {
    closure.assign(1, state);
    last_reached_from[state] = state;
    for (std::size_t i = 0; i < closure.size(); ++i) {
      accepting[state] |= nfa.accepting()[closure[i]];
      budget.spend(4 + 2 * nfa.moves(closure[i]).size());
      for (const Move& move : nfa.moves(closure[i])) {
        if (move.symbol != epsilon) {
          budget.hold(sizeof(Edge) + sizeof(Move));
          edges.push_back({state, move.symbol, move.to});
        } else if (std::exchange(last_reached_from[move.to], state) != state) {
          closure.push_back(move.to);
        }
      }
    }
  }
  return {nfa.symbols(), nfa.start(), std::move(accepting), edges};
}

std::vector<std::uint8_t> live_states(const Nfa& nfa) {
  std::vector<std::uint8_t> live = reachable_states(reverse(nfa));
  live.pop_back();
  return live;
}

}  // namespace deltahat
