#include "grader/judge/repair/repair.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/engine/run.hpp"
#include "grader/judge/comparison.hpp"
#include "grader/judge/form.hpp"
#include "grader/judge/repair/canonical.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

using SymbolGroups = std::vector<std::vector<Symbol>>;

// Symbols that both automata treat alike, like those under one `else`. Groups that three edits
// could cover are left as single symbols.
SymbolGroups wide_arrows(const Nfa& nfa, const Dfa& target) {
  std::map<std::vector<State>, std::vector<Symbol>> alike;
  for (Symbol symbol = 0; symbol < nfa.symbols(); ++symbol) {
    std::vector<State> column;
    for (State state = 0; state < target.size(); ++state) {
      column.push_back(target.next(state, symbol));
    }
    for (State state = 0; state < nfa.size(); ++state) {
      for (const Move& move : nfa.moves(state, symbol))
        column.insert(column.end(), {state, move.to});
    }
    alike[column].push_back(symbol);
  }
  SymbolGroups groups;
  for (const auto& [column, symbols] : alike) {
    if (symbols.size() > 3) {
      groups.push_back(symbols);
    } else {
      for (const Symbol symbol : symbols) groups.push_back({symbol});
    }
  }
  std::sort(groups.begin(), groups.end());
  return groups;
}

std::vector<Edge> ungrouped(const std::vector<Edge>& edges, const SymbolGroups& groups) {
  std::vector<Edge> all;
  for (const Edge& edge : edges) {
    if (edge.symbol == epsilon) {
      all.push_back(edge);
    } else {
      for (const Symbol symbol : groups[edge.symbol]) all.push_back({edge.from, symbol, edge.to});
    }
  }
  return all;
}

// The same search with one symbol standing for each group.
std::optional<Changes> search_by_arrows(const Nfa& nfa, const Dfa& target, RepairRules rules) {
  if (nfa.symbols() <= 3) return std::nullopt;
  const SymbolGroups groups = wide_arrows(nfa, target);
  const auto count = static_cast<Symbol>(groups.size());
  if (count == nfa.symbols()) return std::nullopt;

  Dfa narrow{count, target.start, {}, target.accepting};
  for (State state = 0; state < target.size(); ++state) {
    for (const auto& group : groups) narrow.table.push_back(target.next(state, group[0]));
  }
  std::vector<Edge> edges;
  for (State state = 0; state < nfa.size(); ++state) {
    for (const Move& move : nfa.moves(state, epsilon)) edges.push_back({state, epsilon, move.to});
    for (Symbol group = 0; group < count; ++group) {
      for (const Move& move : nfa.moves(state, groups[group][0])) {
        edges.push_back({state, group, move.to});
      }
    }
  }
  rules.own_symbols = static_cast<Symbol>(
      count_if(groups, [&](const auto& group) { return group[0] < rules.own_symbols; }));
  auto changes = search_for_repair({count, nfa.start(), nfa.accepting(), edges}, narrow, rules, {});
  if (changes) {
    changes->added = ungrouped(changes->added, groups);
    changes->removed = ungrouped(changes->removed, groups);
  }
  return changes;
}

void restore_numbers(Changes& changes, std::vector<State> order) {
  order.push_back(static_cast<State>(order.size()));  // the new state
  if (changes.start) changes.start = order[*changes.start];
  for (State& state : changes.flipped) state = order[state];
  for (std::vector<Edge>* edges : {&changes.added, &changes.removed}) {
    for (Edge& edge : *edges) edge = {order[edge.from], edge.symbol, order[edge.to]};
    std::sort(edges->begin(), edges->end());
  }
}

auto in_cell_of(const Edge& edge) {
  return
      [edge](const Edge& other) { return other.from == edge.from && other.symbol == edge.symbol; };
}

std::string unused_name(const Machine& machine) {
  std::string name = "new";
  while (machine.find_state(name)) name += '\'';
  return name;
}

State count_mentioned(const Machine& machine, const Nfa& repaired) {
  std::vector<std::uint8_t> mentioned = repaired.accepting();
  mentioned[repaired.start()] = 1;
  for (const Edge& edge : repaired.edges()) mentioned[edge.from] = mentioned[edge.to] = 1;
  State count = 0;
  for (State state = 0; state < repaired.size(); ++state)
    count += mentioned[state] || has_row(machine, state);
  return count;
}

Place edge_place(const Machine& machine, const Edge& edge) {
  for (std::size_t i = 0; i < machine.edge_places.size(); ++i) {
    if (machine.edges[i] == edge) return machine.edge_places[i];
  }
  return machine.move_place(edge.from, edge.symbol);
}

std::vector<Edit> edits_of(Changes changes, const Machine& machine, const Nfa& nfa) {
  const auto name = [&](State state) {
    return state < machine.size() ? machine.names[state] : unused_name(machine);
  };
  std::vector<Edit> edits;
  const auto edit_state = [&](Edit::Op op, State state, Place place) {
    edits.push_back(
        {op, "", "", "", name(state), place.known() ? place : machine.state_place(state)});
  };
  const auto edit_move = [&](Edit::Op op, const Edge& edge, Place place) {
    edits.push_back(
        {op, name(edge.from), machine.alphabet.name(edge.symbol), name(edge.to), "", place});
  };

  if (changes.new_state) edit_state(Edit::Op::new_state, machine.size(), {});
  if (changes.start) edit_state(Edit::Op::start, *changes.start, machine.start_place);
  for (const Edge& edge : changes.removed) {
    const auto added = find_if(changes.added, in_cell_of(edge));
    // A `redirect` does not name the old target, so it is used only where there is just one.
    if (added != changes.added.end() && nfa.moves(edge.from, edge.symbol).size() == 1) {
      edit_move(Edit::Op::redirect, *added, edge_place(machine, edge));
      changes.added.erase(added);
    } else {
      edit_move(Edit::Op::remove, edge, edge_place(machine, edge));
    }
  }
  for (const Edge& edge : changes.added) {
    const bool placed = has_row(machine, edge.from);
    edit_move(Edit::Op::add, edge, placed ? machine.move_place(edge.from, edge.symbol) : Place{});
  }
  for (const State state : changes.flipped) {
    const bool accepted = state < nfa.size() && nfa.is_accepting(state);
    edit_state(accepted ? Edit::Op::reject : Edit::Op::accept, state, machine.accept_place);
  }
  return edits;
}

std::vector<std::string> spots_of(const std::vector<Edit>& edits) {
  const std::string new_state = edits[0].op == Edit::Op::new_state ? edits[0].state : "";
  std::vector<std::string> spots;
  for (const Edit& edit : edits) {
    if (!new_state.empty() && (edit.from == new_state || edit.state == new_state)) continue;
    const auto on_other_symbol = [&](const Edit& other) {
      return other.from == edit.from && other.symbol != edit.symbol;
    };
    std::string spot = "which states accept";
    if (edit.op == Edit::Op::start) {
      spot = "where it starts";
    } else if (edit.state.empty()) {
      spot = any_of(edits, on_other_symbol)
                 ? fmt::format("the moves from {}", edit.from)
                 : fmt::format("where {} goes on {}", edit.from, symbol_text(edit.symbol));
    }
    if (!contains(spots, spot)) spots.push_back(spot);
  }
  if (!new_state.empty()) spots.emplace_back("whether there are enough states");
  return spots;
}

std::optional<Changes> search_in_standard_order(const Nfa& nfa, const Dfa& target,
                                                const RepairRules& rules,
                                                const std::vector<Word>& examples) {
  if (!can_order(nfa)) return std::nullopt;
  const std::vector<State> order = canonical_order(nfa);
  const Nfa standard = reordered(nfa, order);
  auto changes = search_for_repair(standard, target, rules, examples);
  if (!changes) changes = search_by_arrows(standard, target, rules);
  if (changes) restore_numbers(*changes, order);
  return changes;
}

// Where every move is right, a teacher points to the accepting states. Moving the start instead
// would make a lie of each state's name, though where that keeps them all in use, the two cost the
// same.
bool prefer_accepting_states(const Nfa& nfa, const Dfa& target, const RepairRules& rules,
                             std::optional<Changes>& changes) {
  if (rules.sheds_dead_ends || (rules.complete && first_gap(nfa, rules.own_symbols))) return false;
  std::optional<Changes> flips = change_only_accepting(nfa, target);
  if (!flips || flips->count == 0) return false;
  if (changes) {
    const State lost = harm_of(nfa, *changes).states_cut_off;
    const State lost_anyway = harm_of(nfa, *flips).states_cut_off;
    if (changes->count == 1 && changes->start) {
      if (lost <= lost_anyway) flips->count = 1;
    } else if (changes->count < std::min(flips->count, most_changes) ||
               (changes->count == flips->count && lost < lost_anyway)) {
      return false;
    }
  }
  changes = std::move(flips);
  return true;
}

}  // namespace

std::optional<Repair> find_repair(const Machine& machine, const Nfa& nfa, const Dfa& target,
                                  const RepairRules& rules, const std::vector<Word>& examples,
                                  const Limits& limits) {
  auto changes = search_in_standard_order(nfa, target, rules, examples);
  const bool keeps_every_move = prefer_accepting_states(nfa, target, rules, changes);
  if (!changes) return std::nullopt;
  const Nfa repaired = with_changes(nfa, *changes);
  if (!confirm_language(repaired, target, limits)) return std::nullopt;

  Repair repair{changes->count, edits_of(*changes, machine, nfa), keeps_every_move};
  const std::vector<std::uint8_t> before = reachable_states(nfa);
  const std::vector<std::uint8_t> after = reachable_states(repaired);
  for (State state = 0; state < nfa.size(); ++state) {
    repair.states_reached += before[state];
    repair.states_kept += before[state] & after[state];
  }
  repair.states_after = count_mentioned(machine, repaired);
  return repair;
}

Finding pointing_at(const Repair& repair, bool whole) {
  const auto placed = find_if(repair.edits, [](const Edit& edit) { return edit.place.known(); });
  const Place place = placed == repair.edits.end() ? Place{} : placed->place;
  const auto changes = static_cast<std::uint64_t>(repair.changes);
  if (!repair.keeps_every_move || repair.edits.size() == 1) {
    return repair_note(changes, whole, place, english_list(spots_of(repair.edits)));
  }
  Finding note = Note(Code::repair_place, place,
                      "Every move is right: only the choice of accepting states is wrong.");
  note.pointer = "look at which states accept";
  return note.about({{"changes", changes}});
}

}  // namespace deltahat
