#include "grader/judge/repair/changes.hpp"

#include <utility>

#include "grader/base/ranges.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/run.hpp"
#include "grader/judge/comparison.hpp"

namespace deltahat {

bool is_dead_end(const Nfa& nfa, State state) {
  return state != nfa.start() && !nfa.is_accepting(state) && nfa.moves(state).empty();
}

Nfa with_changes(const Nfa& nfa, const Changes& changes) {
  std::vector<std::uint8_t> accepting = nfa.accepting();
  if (changes.new_state) accepting.push_back(0);
  for (const State state : changes.flipped) accepting[state] ^= 1;
  std::vector<Edge> edges = nfa.edges();
  std::erase_if(edges, [&](const Edge& edge) { return contains(changes.removed, edge); });
  append(edges, changes.added);
  return {nfa.symbols(), changes.start.value_or(nfa.start()), std::move(accepting), edges};
}

void use_dead_state(const Nfa& nfa, Symbol own_symbols, Changes& changes) {
  if (changes.removed.empty()) return;
  const Nfa repaired = with_changes(nfa, changes);
  for (State dead = 0; dead < nfa.size(); ++dead) {
    const auto moves = repaired.moves(dead);
    const auto loops = [&](const Move& move) { return move.to == dead; };
    if (repaired.is_accepting(dead) || moves.empty()) continue;
    if (!all_of(moves, loops)) continue;
    for (const Edge& edge : changes.removed) {
      const bool emptied = edge.symbol < own_symbols &&
                           nfa.moves(edge.from, edge.symbol).size() == 1 &&
                           repaired.moves(edge.from, edge.symbol).empty();
      if (emptied && edge.to != dead) changes.added.push_back({edge.from, edge.symbol, dead});
    }
    return;
  }
}

Harm harm_of(const Nfa& nfa, const Changes& changes) {
  const Nfa repaired = with_changes(nfa, changes);
  const std::vector<std::uint8_t> reached = reachable_states(repaired);
  const std::vector<std::uint8_t> was_live = live_states(nfa);
  const std::vector<std::uint8_t> is_live = live_states(repaired);
  Harm harm{.moves_start = changes.start.has_value()};
  for (State state = 0; state < nfa.size(); ++state) {
    if (!reached[state] && !is_dead_end(nfa, state)) ++harm.states_cut_off;
    if (was_live[state] && !is_live[state]) ++harm.states_deadened;
  }
  return harm;
}

std::optional<Changes> change_only_accepting(const Nfa& nfa, const Dfa& target) {
  if (!nfa.is_deterministic()) return std::nullopt;
  const std::optional<State> dead = dead_state(target);
  const std::vector<std::optional<State>> job = counterparts(nfa, target);
  Changes changes;
  for (State state = 0; state < nfa.size(); ++state) {
    if (!job[state]) continue;
    if (nfa.accepting()[state] != target.accepting[*job[state]]) changes.flipped.push_back(state);
    for (Symbol symbol = 0; symbol < target.symbols; ++symbol) {
      const auto moves = nfa.moves(state, symbol);
      const std::optional<State> reached = moves.empty() ? dead : job[moves[0].to];
      if (reached != target.next(*job[state], symbol)) return std::nullopt;
    }
  }
  changes.count = static_cast<int>(changes.flipped.size());
  return changes;
}

}  // namespace deltahat
