#include "grader/judge/comparison.hpp"

#include <algorithm>
#include <exception>
#include <numeric>

#include "grader/base/sha256.hpp"
#include "grader/engine/compare/equivalence.hpp"
#include "grader/engine/determinize.hpp"
#include "grader/engine/minimize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/run.hpp"

namespace deltahat {
namespace {

// Nothing if it is far larger than the target, when a search on the NFA itself does better.
std::optional<Dfa> small_dfa(const Nfa& nfa, State target_states, Limits limits) {
  const std::uint64_t most_subsets = 20'000 + 4 * std::uint64_t{target_states};
  if (!nfa.is_deterministic()) limits.states = std::min(limits.states, most_subsets);
  try {
    return determinize(nfa, limits);
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

// One witness decides, even if the search for the other reaches a limit.
template <class Automaton>
void find_witnesses(const Automaton& answer, const Automaton& target, const Limits& limits,
                    Comparison& comparison) {
  std::exception_ptr limit;
  const auto outside = [&](const Automaton& left, const Automaton& right) -> std::optional<Word> {
    try {
      return shortest_outside(left, right, limits);
    } catch (const LimitReached&) {
      limit = std::current_exception();
      return std::nullopt;
    }
  };
  comparison.wrongly_accepted = outside(answer, target);
  comparison.wrongly_rejected = outside(target, answer);
  comparison.same = !comparison.wrongly_accepted && !comparison.wrongly_rejected;
  if (comparison.same && limit) std::rethrow_exception(limit);
}

void compare_with(const Dfa& target, const Nfa& answer, const Limits& limits,
                  Comparison& comparison) {
  if (comparison.dfa) {
    find_witnesses(*comparison.dfa, target, limits, comparison);
  } else {
    find_witnesses(answer, Nfa(target), limits, comparison);
  }
}

std::optional<Word> shortest_misjudged(const Nfa& answer, const std::vector<Word>& examples,
                                       bool wanted) {
  std::optional<Word> shortest;
  for (const Word& word : examples) {
    if (shortest && shortest->size() <= word.size()) continue;
    if (accepts(answer, word) != wanted) shortest = word;
  }
  return shortest;
}

void compare_with_seal(const Task& task, const Nfa& answer, Comparison& comparison) {
  const Exercise& exercise = task.exercise;
  const Symbol symbols = exercise.alphabet.size();
  comparison.wrongly_accepted = shortest_misjudged(answer, exercise.rejected_examples, false);
  comparison.wrongly_rejected = shortest_misjudged(answer, exercise.accepted_examples, true);
  if (comparison.wrongly_accepted || comparison.wrongly_rejected) return;

  if (!comparison.dfa) comparison.dfa = determinize(answer, task.limits);
  const Dfa over_alphabet = widen(all_words(symbols), answer.symbols(), task.limits);
  comparison.wrongly_accepted = shortest_outside(*comparison.dfa, over_alphabet, task.limits);
  comparison.same = !comparison.wrongly_accepted &&
                    seal_hash(language_over(*comparison.dfa, symbols), exercise.seal->salt) ==
                        exercise.seal->hash;
}

Dfa minimal_with_columns(const Dfa& dfa, const std::vector<Symbol>& columns) {
  if (columns.size() == dfa.symbols) return minimize(dfa);
  Dfa narrow{static_cast<Symbol>(columns.size()), dfa.start, {}, dfa.accepting};
  for (State state = 0; state < dfa.size(); ++state) {
    for (const Symbol symbol : columns) narrow.table.push_back(dfa.next(state, symbol));
  }
  return minimize(narrow);
}

std::vector<Symbol> first_columns(Symbol count) {
  std::vector<Symbol> columns(count);
  std::iota(columns.begin(), columns.end(), 0);
  return columns;
}

}  // namespace

Comparison compare(const Task& task, const Nfa& answer) {
  Comparison comparison;
  comparison.dfa = small_dfa(answer, task.target ? task.target->size() : 0, task.limits);
  if (const auto& large = task.large_target) {
    const Nfa wide(answer.symbols(), large->start(), large->accepting(), large->edges());
    find_witnesses(answer, wide, task.limits, comparison);
  } else if (!task.target) {
    compare_with_seal(task, answer, comparison);
  } else if (answer.symbols() == task.target->symbols) {
    compare_with(*task.target, answer, task.limits, comparison);
  } else {
    const Dfa wide = widen(*task.target, answer.symbols(), task.limits);
    compare_with(wide, answer, task.limits, comparison);
  }
  return comparison;
}

bool confirm_language(const Nfa& nfa, const Dfa& target, const Limits& limits) {
  try {
    if (const auto dfa = small_dfa(nfa, target.size(), limits))
      return !shortest_difference(*dfa, target, limits);
    return !shortest_difference(nfa, Nfa(target), limits);
  } catch (const LimitReached&) {
    return false;
  }
}

Dfa language_over(const Dfa& dfa, Symbol symbols) {
  return minimal_with_columns(dfa, first_columns(symbols));
}

std::string language_key(const Dfa& dfa, const Alphabet& alphabet, Symbol own_symbols) {
  const Dfa minimal = minimize(dfa);
  if (minimal.symbols == own_symbols) return seal_hash(minimal, "");
  // A foreign symbol is part of the language only if some accepted word has it.
  const auto dead = dead_state(minimal);
  std::vector<Symbol> columns = first_columns(own_symbols);
  std::string foreign;
  for (Symbol symbol = own_symbols; symbol < minimal.symbols; ++symbol) {
    for (State state = 0; state < minimal.size(); ++state) {
      if (minimal.next(state, symbol) == dead) continue;
      columns.push_back(symbol);
      foreign += std::to_string(alphabet.name(symbol).size()) + ":" + alphabet.name(symbol);
      break;
    }
  }
  return seal_hash(minimal_with_columns(minimal, columns), foreign);
}

bool is_never_left(const Dfa& dfa, State state) {
  for (Symbol symbol = 0; symbol < dfa.symbols; ++symbol) {
    if (dfa.next(state, symbol) != state) return false;
  }
  return true;
}

std::optional<State> dead_state(const Dfa& minimal) {
  for (State state = 0; state < minimal.size(); ++state) {
    if (!minimal.accepting[state] && is_never_left(minimal, state)) return state;
  }
  return std::nullopt;
}

std::vector<std::optional<State>> counterparts(const Nfa& nfa, const Dfa& minimal) {
  std::vector<std::optional<State>> found(nfa.size());
  found[nfa.start()] = minimal.start;
  for (std::vector<State> pending{nfa.start()}; !pending.empty();) {
    const State state = pending.back();
    pending.pop_back();
    for (const Move& move : nfa.moves(state)) {
      if (found[move.to]) continue;
      found[move.to] = minimal.next(*found[state], move.symbol);
      pending.push_back(move.to);
    }
  }
  return found;
}

// States are taken once all moves into them have been; those on a cycle never are.
std::optional<std::size_t> greatest_length(const Dfa& minimal) {
  const std::optional<State> dead = dead_state(minimal);
  if (!dead) return std::nullopt;
  std::vector<std::size_t> moves_into(minimal.size());
  for (const State to : minimal.table) ++moves_into[to];
  std::vector<std::size_t> depth(minimal.size());
  std::vector<State> order;
  if (moves_into[minimal.start] == 0) order.push_back(minimal.start);
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (Symbol symbol = 0; symbol < minimal.symbols; ++symbol) {
      const State to = minimal.next(order[i], symbol);
      if (to == dead) continue;
      depth[to] = depth[order[i]] + 1;
      if (--moves_into[to] == 0) order.push_back(to);
    }
  }
  if (order.size() + 1 < minimal.size()) return std::nullopt;
  return *std::max_element(depth.begin(), depth.end());
}

// Handouts store this hash, so the text that is hashed must never change.
std::string seal_hash(const Dfa& minimal, std::string_view salt) {
  std::string text(salt);
  for (State state = 0; state < minimal.size(); ++state) {
    text += minimal.accepting[state] ? "\n1" : "\n0";
    for (Symbol symbol = 0; symbol < minimal.symbols; ++symbol) {
      text += ' ';
      text += std::to_string(minimal.next(state, symbol));
    }
  }
  return sha256(text);
}

}  // namespace deltahat
