#include "grader/judge/form.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/engine/run.hpp"
#include "grader/judge/kind.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

constexpr int kept_for_wrong_kind = 50;
constexpr int kept_for_too_large = 70;
constexpr int kept_for_incomplete = 80;

bool check_no_epsilon(const Machine& machine, const Nfa& nfa, bool deterministic,
                      Outcome& outcome) {
  if (!nfa.has_epsilon()) return true;
  State state = 0;
  while (nfa.moves(state, epsilon).empty()) ++state;
  outcome.add(Feedback::verdict,
              Error(Code::epsilon_move, machine.move_place(state, epsilon),
                    "{} has a move on ε, but the exercise asks for {}, in which every move "
                    "reads a symbol.",
                    machine.names[state], deterministic ? "a DFA" : "an NFA without ε-moves"),
              "an ε-move");
  return false;
}

bool check_single_targets(const Machine& machine, const Nfa& nfa, Outcome& outcome) {
  if (nfa.is_deterministic()) return true;
  for (State state = 0; state < nfa.size(); ++state) {
    for (const Move& move : nfa.moves(state)) {
      const auto alike = nfa.moves(state, move.symbol);
      if (move.symbol == epsilon || alike.size() == 1) continue;
      const auto targets = machine.names_of(mapped(alike, &Move::to));
      outcome.add(Feedback::verdict,
                  Error(Code::not_deterministic, machine.move_place(state, move.symbol),
                        "This is not a DFA: on {}, {} can go to {}. A DFA has one move for "
                        "each state and symbol.",
                        symbol_text(machine.alphabet.name(move.symbol)), machine.names[state],
                        short_list(targets)),
                  "more than one way to go");
      return false;
    }
  }
  return true;
}

// In a DFA a long move is a fault already. In an NFA it must not get around `max_states`.
State counted_states(const Exercise& exercise, const Machine& machine) {
  return machine.size() - (asks_for_dfa(exercise) ? count_hidden(machine) : 0);
}

std::string size_text(const Exercise& exercise, const Machine& machine) {
  const State hidden = count_hidden(machine);
  std::string drawn = counted(machine.size() - hidden, "state");
  if (hidden == 0 || asks_for_dfa(exercise)) return drawn;
  return fmt::format("{}, and {} more inside moves that read several symbols", drawn, hidden);
}

// "B has no move on 1", and how many more are missing.
std::string gap_text(const Machine& machine, const Nfa& nfa, Symbol symbols, const Edge& gap) {
  std::uint64_t others = std::uint64_t{nfa.size()} * symbols - 1;
  for (State state = 0; state < nfa.size(); ++state) {
    Symbol last = epsilon;
    for (const Move& move : nfa.moves(state)) {
      if (move.symbol < symbols && std::exchange(last, move.symbol) != move.symbol) --others;
    }
  }
  std::string text = fmt::format("{} has no move on {}", machine.names[gap.from],
                                 symbol_text(machine.alphabet.name(gap.symbol)));
  if (others == 0) return text;
  return fmt::format("{}, and {} {} missing", text, counted(others, "other move"),
                     others == 1 ? "is" : "are");
}

}  // namespace

Credit after_deductions(Credit credit, const std::vector<Deduction>& deductions) {
  for (const Deduction& deduction : deductions) {
    credit = reduced(std::move(credit), deduction.percent, deduction.reason);
  }
  return credit;
}

bool asks_for_dfa(const Exercise& exercise) {
  const auto* shape = exercise.asks_for<AutomatonShape>();
  return shape != nullptr && shape->deterministic;
}

bool asks_for_steps(const Exercise& exercise) {
  const auto* shape = exercise.asks_for<AutomatonShape>();
  return shape != nullptr && shape->names != AutomatonShape::Names::free;
}

Machine aligned(Machine machine, const Alphabet& alphabet) {
  std::vector<std::string> names = machine.alphabet.names();
  std::sort(names.begin(), names.end());
  machine.renumber(unite(alphabet, Alphabet(names)));
  return machine;
}

bool has_row(const Machine& machine, State state) {
  return state >= machine.state_sources.size() || machine.state_sources[state].has_row;
}

bool check_one_symbol_a_move(const Exercise& exercise, const Machine& machine, Outcome& outcome) {
  const auto edge = first_long_move(machine);
  if (!edge) return true;
  const bool dfa = asks_for_dfa(exercise);
  outcome.add(
      Feedback::verdict,
      Error(Code::long_move, machine.state_place(edge->to),
            "{} move from {} reads {} and then more. {} one symbol in each move, so "
            "give each symbol its own arrow.",
            dfa ? "This is not a DFA: a" : "A", machine.names[edge->from],
            machine.alphabet.name(edge->symbol), dfa ? "A DFA reads" : "This construction has"),
      "several symbols in a row");
  return false;
}

RepairRules form_rules(const Exercise& exercise, const Machine& machine) {
  const auto* shape = exercise.asks_for<AutomatonShape>();
  return {
      .deterministic = asks_for_dfa(exercise),
      .epsilon_moves = shape == nullptr || shape->epsilon_moves,
      .complete = exercise.complete,
      .own_symbols = exercise.alphabet.size(),
      .may_grow = !exercise.max_states || counted_states(exercise, machine) < *exercise.max_states};
}

std::optional<Edge> first_gap(const Nfa& nfa, Symbol symbols) {
  for (State state = 0; state < nfa.size(); ++state) {
    Symbol covered = 0;
    for (const Move& move : nfa.moves(state)) covered += move.symbol == covered ? 1 : 0;
    if (covered < symbols) return Edge{state, covered};
  }
  return std::nullopt;
}

std::vector<Deduction> check_form(const Exercise& exercise, const Machine& machine, const Nfa& nfa,
                                  Outcome& outcome) {
  const RepairRules rules = form_rules(exercise, machine);
  std::vector<Deduction> deductions;
  bool right_kind =
      rules.epsilon_moves || check_no_epsilon(machine, nfa, rules.deterministic, outcome);
  const bool long_move =
      rules.deterministic && !check_one_symbol_a_move(exercise, machine, outcome);
  if (rules.deterministic) {
    right_kind = !long_move && check_single_targets(machine, nfa, outcome) && right_kind;
  }
  if (!right_kind && exercise.kind->converts_given) {
    deductions.push_back({0, rules.deterministic
                                 ? "the task is to build a DFA, and this is not one"
                                 : "the task is to remove the ε-moves, and some are left"});
  } else if (!right_kind) {
    deductions.push_back({kept_for_wrong_kind,
                          rules.deterministic ? "it is not a DFA" : "it has ε-moves", !long_move});
  }

  // The gaps that a long move leaves are part of that fault.
  if (const auto gap =
          rules.complete && !long_move ? first_gap(nfa, rules.own_symbols) : std::nullopt) {
    outcome.add(Feedback::verdict,
                Error(Code::incomplete, machine.state_place(gap->from),
                      gap_text(machine, nfa, rules.own_symbols, *gap) +
                          ". This exercise asks for a move from every state on every symbol, even "
                          "where it can only lead to a dead state."),
                "a move is missing");
    deductions.push_back({kept_for_incomplete, "it is not complete", true});
  }
  if (exercise.max_states && counted_states(exercise, machine) > *exercise.max_states) {
    outcome.add(
        Feedback::verdict,
        Error(Code::too_many_states, "Your automaton has {}, and the exercise allows at most {}.",
              size_text(exercise, machine), *exercise.max_states));
    deductions.push_back(
        {kept_for_too_large, "it has too many states", false, *exercise.max_states});
  }
  return deductions;
}

void note_missing_moves(const Exercise& exercise, const Machine& machine, const Nfa& nfa,
                        Outcome& outcome) {
  const RepairRules rules = form_rules(exercise, machine);
  if (rules.deterministic && !rules.complete && nfa.is_deterministic() &&
      !first_long_move(machine)) {
    if (const auto gap = first_gap(nfa, rules.own_symbols)) {
      outcome.add(
          Feedback::verdict,
          Note(Code::missing_move, gap_text(machine, nfa, rules.own_symbols, *gap) +
                                       ". A missing move goes to a dead state, which rejects."));
    }
  }
}

void note_unreachable_states(const Machine& machine, const Nfa& nfa, Outcome& outcome) {
  const std::vector<std::uint8_t> reached = reachable_states(nfa);
  std::vector<std::string> stranded;
  for (State state = 0; state < nfa.size(); ++state) {
    if (!reached[state] && !is_hidden(machine, state)) stranded.push_back(machine.names[state]);
  }
  if (stranded.empty()) return;
  outcome.add(Feedback::verdict,
              Note(Code::unreachable_state, "No word reaches {}, so {} no effect on the language.",
                   short_list(stranded), stranded.size() == 1 ? "it has" : "they have"));
}

void warn_of_foreign_symbols(const Exercise& exercise, const Machine& machine, Place otherwise,
                             Outcome& outcome) {
  const Symbol own = exercise.alphabet.size();
  if (machine.alphabet.size() == own) return;
  std::vector<std::string> foreign;
  for (Symbol symbol = own; symbol < machine.alphabet.size(); ++symbol) {
    foreign.push_back(fmt::format("`{}`", machine.alphabet.name(symbol)));
  }
  Place place = otherwise;
  for (std::size_t i = 0; i < machine.edge_places.size() && !place.known(); ++i) {
    const Symbol symbol = machine.edges[i].symbol;
    if (symbol != epsilon && symbol >= own) place = machine.edge_places[i];
  }
  outcome.add(
      Feedback::verdict,
      Warning(Code::foreign_symbol, place, "{} {} not in the exercise's alphabet {}.",
              short_list(foreign), foreign.size() == 1 ? "is" : "are", exercise.alphabet.listed()));
}

}  // namespace deltahat
