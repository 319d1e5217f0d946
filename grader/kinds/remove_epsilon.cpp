// The kind remove-epsilon. Textbooks differ on whether to close after a move as well as before it;
// an answer is held to the convention that it is nearest to.
#include "chapters/08_removing_epsilon/remove_epsilon.hpp"

#include <fmt/core.h>

#include "grader/judge/by_language.hpp"
#include "grader/judge/diagnosis/slip.hpp"
#include "grader/judge/form.hpp"
#include "grader/judge/kind.hpp"

namespace deltahat {
namespace {

struct Convention {
  book::Nfa table;
  bool closes_after = false;
};

std::vector<Convention> conventions_for(const book::Enfa& given) {
  std::vector<Convention> all{{book::remove_epsilon(given), false},
                              {book::remove_epsilon_closing_after(given), true}};
  all.push_back(all[1]);
  all.back().table.accepting = all[0].table.accepting;
  return all;
}

// An entry of the table: a cell, or with no symbol whether the state accepts.
struct TableEntry {
  book::State state;
  std::optional<book::Symbol> symbol;
};

struct Tally {
  std::vector<TableEntry> wrong;
  std::uint64_t made = 0;  // entries that had to change, and were changed rightly
};

Tally tally_against(const book::Nfa& expected, const book::Enfa& written, const Exercise& exercise,
                    const book::Enfa& given) {
  Tally tally;
  const auto count = [&](TableEntry entry, const auto& was, const auto& is, const auto& should) {
    if (is != should) tally.wrong.push_back(std::move(entry));
    if (is == should && was != should) ++tally.made;
  };
  for (const book::State& state : exercise.given->names) {
    for (const book::Symbol& symbol : exercise.alphabet.names()) {
      count({state, symbol}, book::delta(given, state, symbol), book::delta(written, state, symbol),
            book::delta(expected, state, symbol));
    }
    count({state}, given.accepting.contains(state), written.accepting.contains(state),
          expected.accepting.contains(state));
  }
  return tally;
}

// With each state called as the given automaton calls it, where that is clear.
Machine with_given_names(Machine machine, const Machine& given) {
  const SetReader reader(given);
  book::States taken(machine.names.begin(), machine.names.end());
  for (std::string& name : machine.names) {
    const auto set = reader.set(name);
    if (set && set->size() == 1 && taken.insert(*set->begin()).second) name = *set->begin();
  }
  return machine;
}

void explain_acceptance(const Machine& machine, const book::Enfa& written, const book::Enfa& given,
                        const book::State& state, Outcome& outcome) {
  const bool accepts = written.accepting.contains(state);
  outcome.add(Feedback::counterexample,
              Error(Code::wrong_accepting, machine.accept_place, "{} should {}be accepting.", state,
                    accepts ? "not " : ""),
              "the first mistake");
  if (accepts && book::meets(book::closure(given, {state}), given.accepting)) {
    outcome.add(
        Feedback::full,
        Note(Code::mixed_conventions,
             "The ε-closure of {} holds an accepting state, but so do those of states that you "
             "leave rejecting. Make all such states accept, or only the start.",
             state));
    return;
  }
  outcome.add(Feedback::full,
              Note(Code::accepting_rule,
                   "A state accepts when its ε-closure holds an accepting state, and that of "
                   "{} {}.",
                   state, accepts ? "does not" : "does"));
}

Slip cell_slip(const book::Enfa& given, const TableEntry& entry, const book::States& cell,
               bool closes_after) {
  const book::States from = book::closure(given, {entry.state});
  const book::States moved = book::step(given, from, *entry.symbol);
  if (cell == (closes_after ? moved : book::closure(given, moved))) {
    return {
        Code::mixed_conventions,
        fmt::format("This cell {} ε-moves after the symbol, and other cells of your table {}. "
                    "Either way is right, but keep to one.",
                    closes_after ? "does not follow" : "follows", closes_after ? "do" : "do not")};
  }
  Slip slip = move_slip(given, from, *entry.symbol, closes_after, cell);
  if (slip.code == Code::moves_left_out && from.size() > 1) {
    slip.message +=
        fmt::format(" {} takes over the moves of every state in its ε-closure.", entry.state);
  }
  return slip;
}

void explain_cell(const Machine& machine, const book::Enfa& written, const TableEntry& entry,
                  const book::Enfa& given, bool closes_after, Outcome& outcome) {
  const book::States cell = book::delta(written, entry.state, *entry.symbol);
  const auto state = machine.find_state(entry.state);
  outcome.add(
      Feedback::counterexample,
      Error(Code::wrong_cell,
            state ? machine.move_place(*state, *machine.alphabet.find(*entry.symbol)) : Place{},
            wrong_cell_message(entry.state, *entry.symbol, cell)),
      "the first mistake");
  const Slip slip = cell_slip(given, entry, cell, closes_after);
  outcome.add(Feedback::full, Note(slip.code, slip.message));
}

// No ε-move may be left, and the states and the start must stay. Returns the number of faults.
std::uint64_t check_frame(const Task& task, const Machine& machine, const book::Enfa& written,
                          const book::Enfa& given, Outcome& outcome) {
  std::uint64_t faults = check_form(task.exercise, machine, machine.nfa(), outcome).size();
  if (!check_one_symbol_a_move(task.exercise, machine, outcome)) ++faults;
  book::States added = without(written.states, given.states);
  for (State state = 0; state < machine.size(); ++state) {
    if (is_hidden(machine, state)) added.erase(machine.names[state]);
  }
  if (!added.empty()) {
    outcome.add(Feedback::verdict,
                Error(Code::other_states, machine.state_place(*machine.find_state(*added.begin())),
                      "Removing ε-moves keeps the same states, and the given automaton has "
                      "no {}.",
                      list_states(added)),
                "a new state");
    faults += added.size();
  }
  if (written.start != given.start) {
    outcome.add(Feedback::verdict,
                Error(Code::wrong_start, machine.start_place,
                      "Removing ε-moves keeps the start state, which is {}.", given.start));
    ++faults;
  }
  return faults;
}

Outcome judge_table_without_epsilon(const Task& task, const Machine& machine) {
  const Exercise& exercise = task.exercise;
  const Machine renamed = with_given_names(machine, *exercise.given);
  const book::Enfa given = as_textbook(*exercise.given);
  const book::Enfa written = as_textbook(renamed);

  std::optional<Tally> nearest;
  bool closes_after = false;
  for (const Convention& convention : conventions_for(given)) {
    Tally tally = tally_against(convention.table, written, exercise, given);
    if (nearest && nearest->wrong.size() <= tally.wrong.size()) continue;
    nearest = std::move(tally);
    closes_after = convention.closes_after;
  }

  Outcome outcome;
  const std::vector<TableEntry>& wrong = nearest->wrong;
  std::uint64_t faults = check_frame(task, renamed, written, given, outcome) + wrong.size();
  // With the table right, only a move on a foreign symbol can change the language.
  if (faults == 0 && machine.alphabet != exercise.alphabet && !compare(task, machine.nfa()).same)
    faults = 1;
  if (faults == 0) return {Status::correct};
  if (!wrong.empty() && wrong[0].symbol) {
    explain_cell(renamed, written, wrong[0], given, closes_after, outcome);
  } else if (!wrong.empty()) {
    explain_acceptance(machine, written, given, wrong[0].state, outcome);
  }
  if (wrong.size() > 1) {
    outcome.add(
        Feedback::counterexample,
        Note(Code::more_mistakes, "That is the first of {} mistakes in the table.", wrong.size()));
  }
  show_effect(task, machine, outcome);
  outcome.credit =
      share_credit(9 * nearest->made, 10 * (nearest->made + faults),
                   fmt::format("it makes {} that the construction calls for, and has {}",
                               counted(nearest->made, "change"), counted(faults, "mistake")));
  return outcome;
}

Outcome judge_remove_epsilon(const Task& task, const Machine& machine) {
  if (!asks_for_steps(task.exercise)) return judge_automaton(task, machine);
  Outcome by_names = judge_table_without_epsilon(task, machine);
  if (by_names.status == Status::correct) return by_names;
  // A label may be a state's name or only a remark. The reading that fits better tells which.
  const auto labelled = with_labels_as_names(machine, *task.exercise.given);
  if (!labelled) return by_names;
  Outcome by_labels = judge_table_without_epsilon(task, *labelled);
  const bool fits =
      by_labels.status == Status::correct || by_labels.credit.percent >= by_names.credit.percent;
  return fits ? by_labels : by_names;
}

Brief state_remove_epsilon(const Fields& spec, const Exercise& /*exercise*/) {
  const char* prompt = "Remove the ε-moves from the given automaton.";
  if (!spec.flag("steps", true)) return {prompt, AutomatonShape{.starts_from_given = true}};
  return {prompt,
          AutomatonShape{.names = AutomatonShape::Names::given, .starts_from_given = true},
          {"Keep the same states."}};
}

void audit_remove_epsilon(Audit& audit) {
  if (audit.task.given->has_epsilon()) return;
  audit.add("given", Warning(Code::nothing_to_do, "The given automaton has no ε-move."));
}

}  // namespace

extern const Kind remove_epsilon_kind{.name = "remove-epsilon",
                                      .needs = {"given"},
                                      .may_have = {"steps"},
                                      .converts_given = true,
                                      .state = state_remove_epsilon,
                                      .audit = audit_remove_epsilon,
                                      .judge = judge_remove_epsilon};

}  // namespace deltahat
