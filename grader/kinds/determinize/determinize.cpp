// The kind determinize. Each row is checked against the set that the student named it by, so a
// wrong cell costs once, and not again in the rows that follow from it.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "chapters/08_removing_epsilon/remove_epsilon.hpp"
#include "grader/base/ranges.hpp"
#include "grader/engine/determinize.hpp"
#include "grader/judge/by_language.hpp"
#include "grader/judge/diagnosis/slip.hpp"
#include "grader/judge/form.hpp"
#include "grader/judge/kind.hpp"
#include "grader/kinds/determinize/subset_table.hpp"

namespace deltahat {
namespace {

constexpr int kept_without_set_names = 50;

class SubsetCheck {
 public:
  SubsetCheck(const Task& task, const Machine& machine, const SubsetTable& table, Outcome& outcome)
      : alphabet_(task.exercise.alphabet),
        machine_(machine),
        table_(table),
        outcome_(outcome),
        given_(as_textbook(*task.exercise.given)),
        rules_(book::subset_rules(given_)) {
    find_true_rows(task.limits);
  }

  void run() {
    check_start();
    for (const SubsetRow& row : table_.rows) {
      if (row.has_moves) check_row(row);
    }
    for (const book::States& set : called_for_) check_bare_row(set);
    if (faults_ == 0) {
      outcome_.status = Status::correct;
      return;
    }
    if (mistakes_ > 1) {
      outcome_.add(
          Feedback::counterexample,
          Note(Code::more_mistakes, "That is the first of {} mistakes in the table.", mistakes_));
    }
    outcome_.credit = credit();
  }

 private:
  // As book::reachable_subsets, which has no limit and takes quadratic time.
  void find_true_rows(const Limits& limits) {
    const std::uint64_t most_rows = std::min(limits.states, 1000 + limits.states / 50);
    std::vector<const book::States*> rows{&*true_rows_.insert(rules_.start).first};
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (rows.size() > most_rows) {
        throw LimitReached(
            Code::too_many_rows,
            "The subset table has more than {} rows. A larger --max-states allows more.",
            most_rows);
      }
      for (const book::Symbol& symbol : given_.alphabet) {
        const auto [row, added] = true_rows_.insert(rules_.next(*rows[i], symbol));
        if (added) rows.push_back(&*row);
      }
    }
  }

  // Only the first mistake is shown: the others often have the same cause.
  void mistake(Code code, const std::string& message, Place place, const Slip& slip,
               std::uint64_t entries = 1) {
    faults_ += entries;
    if (mistakes_++ > 0) return;
    outcome_.add(Feedback::counterexample, Error(code, place, message), "the first mistake");
    if (!slip.message.empty()) outcome_.add(Feedback::full, Note(slip.code, slip.message));
  }

  void check_start() {
    const book::States& set = table_.rows[0].set;
    if (set == rules_.start) {
      called_for_.push_back(set);
      return;
    }
    mistake(Code::wrong_start, fmt::format("The start state should not be {}.", show_set(set)),
            machine_.start_place, closure_slip(given_, {given_.start}, set));
  }

  void check_row(const SubsetRow& row) {
    for (Symbol symbol = 0; symbol < alphabet_.size(); ++symbol) {
      const std::string& name = alphabet_.name(symbol);
      const book::States& written = table_.rows[row.cells[symbol]].set;
      if (written == rules_.next(row.set, name)) {
        if (!written.empty() && (row.reachable || true_rows_.contains(row.set))) ++right_cells_;
        if (true_rows_.contains(written)) called_for_.push_back(written);
        continue;
      }
      mistake(Code::wrong_cell, wrong_cell_message(show_set(row.set), name, written),
              machine_.move_place(*row.state, symbol),
              move_slip(given_, row.set, name, true, written));
    }
    check_accepting(row);
  }

  void check_accepting(const SubsetRow& row) {
    if (row.accepting == rules_.is_accepting(row.set)) return;
    const book::States finals = without(row.set, without(row.set, given_.accepting));
    const std::string why =
        row.accepting ? "this one has none" : fmt::format("this one has {}", *finals.begin());
    mistake(
        Code::wrong_accepting,
        fmt::format("{} should {}be accepting.", show_set(row.set), row.accepting ? "not " : ""),
        machine_.accept_place,
        {Code::accepting_rule,
         fmt::format("A set accepts when at least one of its members does, and {}.", why)});
  }

  const SubsetRow* find_row(const book::States& set) const {
    const auto entry = table_.row_of.find(set);
    return entry == table_.row_of.end() ? nullptr : &table_.rows[entry->second];
  }

  bool is_filled_in(const book::States& set) const {
    const SubsetRow* row = find_row(set);
    return row != nullptr && row->has_moves;
  }

  bool has_no_moves(const book::States& set) const {
    return all_of(given_.alphabet,
                  [&](const book::Symbol& symbol) { return rules_.next(set, symbol).empty(); });
  }

  // A row may be left out if all of its moves lead to ∅. Any other is charged for, together with
  // the rows beyond it that the student has not come to.
  void check_bare_row(const book::States& set) {
    if (is_filled_in(set) || !bare_rows_.insert(set).second) return;
    const SubsetRow& row = *find_row(set);
    if (has_no_moves(set)) {
      check_accepting(row);
      return;
    }
    std::vector<book::States> absent{set};
    for (std::size_t i = 0; i < absent.size(); ++i) {
      for (const book::Symbol& symbol : given_.alphabet) {
        const book::States next = rules_.next(absent[i], symbol);
        if (next.empty() || is_filled_in(next)) continue;
        if (bare_rows_.insert(next).second) absent.push_back(next);
      }
    }
    const bool is_written = row.state && has_row(machine_, *row.state);
    mistake(
        Code::missing_row,
        fmt::format(
            "The row for {} {}", show_set(set),
            is_written ? "has no moves, though a member of that set has some."
                       : "is missing. Each set that turns up in the table needs a row of its own."),
        is_written ? machine_.state_place(*row.state) : place_naming(set), {},
        absent.size() * (alphabet_.size() + 1));
  }

  Place place_naming(const book::States& set) const {
    for (const SubsetRow& row : table_.rows) {
      for (Symbol symbol = 0; row.has_moves && symbol < alphabet_.size(); ++symbol) {
        if (table_.rows[row.cells[symbol]].set == set)
          return machine_.move_place(*row.state, symbol);
      }
    }
    return machine_.start_place;
  }

  Credit credit() const {
    std::uint64_t entries = 1;
    std::uint64_t cells = 0;
    for (const book::States& set : true_rows_) {
      if (!set.empty()) entries += alphabet_.size() + 1;
      for (const book::Symbol& symbol : given_.alphabet) cells += !rules_.next(set, symbol).empty();
    }
    const Credit by_faults =
        share_credit(9 * (entries - std::min(faults_, entries)), 10 * entries,
                     fmt::format("{} of the table's {} entries {} wrong or missing",
                                 std::min(faults_, entries), entries, faults_ == 1 ? "is" : "are"));
    // One wrong cell can hide most of the table, and then little of the work has been shown.
    const Credit by_work =
        share_credit(2 * right_cells_, cells,
                     fmt::format("it shows {} worked out rightly, where the whole table has {}",
                                 counted(right_cells_, "move"), cells));
    return by_work.percent < by_faults.percent ? by_work : by_faults;
  }

  const Alphabet& alphabet_;
  const Machine& machine_;
  const SubsetTable& table_;
  Outcome& outcome_;
  book::Enfa given_;
  book::SubsetRules rules_;
  std::set<book::States> true_rows_;
  std::vector<book::States> called_for_;  // true rows that the start or a right cell names
  std::set<book::States> bare_rows_;
  std::uint64_t mistakes_ = 0, faults_ = 0, right_cells_ = 0;
};

struct NameFault {
  State state;
  const char* complaint;
};

// The machine is no table of sets, so only its language and its kind can be judged.
Outcome judge_without_table(const Task& task, const Machine& machine,
                            std::optional<NameFault> fault) {
  Outcome outcome;
  Acceptor answer(machine);
  answer.deductions = check_form(task.exercise, machine, answer.nfa, outcome);
  if (fault && answer.nfa.is_deterministic()) {
    outcome.add(Feedback::verdict,
                Error(Code::not_a_set, machine.state_place(fault->state),
                      "{} {}. Name each state by the set of the given automaton's states that it "
                      "stands for, such as {{{}}}; in JFLAP, put the set in the state's label.",
                      machine.names[fault->state], fault->complaint,
                      task.exercise.given->names[task.exercise.given->start]),
                "which set is this?");
    answer.deductions.push_back({kept_without_set_names, "its states are not named by their sets"});
  }
  judge_language(task, answer, outcome);
  return outcome;
}

std::optional<NameFault> name_fault(const SubsetTable& table) {
  if (table.unnamed) return NameFault{*table.unnamed, "is not a set of states"};
  if (table.repeated) return NameFault{*table.repeated, "stands for the same set as another state"};
  return std::nullopt;
}

bool has_name_spelt_as_set(const Machine& machine, const Machine& given) {
  const SetReader reader(given);
  return any_of(machine.names, [&](const std::string& name) {
    return !reader.state(name) && !reader.set(name).value_or(book::States{}).empty();
  });
}

// Whether the start and three in four moves are the given automaton's, which is not by chance.
bool follows_given(const SubsetTable& table, const Machine& given) {
  const book::SubsetRules rules = book::subset_rules(as_textbook(given));
  std::uint64_t moves = 0;
  std::uint64_t shared = 0;
  for (const SubsetRow& row : table.rows) {
    for (Symbol symbol = 0; symbol < row.cells.size(); ++symbol) {
      const book::States& cell = table.rows[row.cells[symbol]].set;
      if (cell.empty()) continue;
      ++moves;
      if (without(cell, rules.next(row.set, given.alphabet.name(symbol))).empty()) ++shared;
    }
  }
  return without(table.rows[0].set, rules.start).empty() && 4 * shared >= 3 * moves;
}

// Bare names that happen to be the given automaton's, as in JFLAP's q0, q1, …, may not mean sets.
// A DFA that has the right language under such names is taken for one that was renamed.
bool names_mean_sets(const Task& task, const Machine& machine, const SubsetTable& table) {
  const Machine& given = *task.exercise.given;
  if (table.labelled || has_name_spelt_as_set(machine, given)) return true;
  try {
    return follows_given(table, given) && !compare(task, machine.nfa()).same;
  } catch (const LimitReached&) {
    return true;
  }
}

bool has_foreign_move(const Machine& machine, Symbol own_symbols) {
  return any_of(machine.edges, [&](const Edge& edge) {
    return edge.symbol != epsilon && edge.symbol >= own_symbols;
  });
}

Outcome judge_determinize(const Task& task, const Machine& machine) {
  const Exercise& exercise = task.exercise;
  if (!asks_for_steps(exercise)) return judge_automaton(task, machine);
  if (first_long_move(machine)) return judge_without_table(task, machine, std::nullopt);
  const SubsetTable table = read_subset_table(machine, *exercise.given);
  if (table.unnamed || table.repeated || table.forked) {
    return judge_without_table(task, machine, name_fault(table));
  }

  Outcome outcome;
  SubsetCheck(task, machine, table, outcome).run();
  if (outcome.status == Status::correct) {
    // Foreign moves, `complete` and `max_states` are all that can still be wrong.
    const bool constrained = exercise.complete || exercise.max_states;
    if (constrained || has_foreign_move(machine, exercise.alphabet.size())) {
      return judge_automaton(task, machine);
    }
    return outcome;
  }
  const bool deterministic = machine.nfa().is_deterministic();
  if (deterministic && !names_mean_sets(task, machine, table)) {
    return judge_without_table(
        task, machine,
        NameFault{machine.start,
                  "and the other names do not fit the construction as sets of one state"});
  }
  show_effect(task, deterministic ? machine : table_machine(table, exercise.alphabet), outcome);
  return outcome;
}

Brief state_determinize(const Fields& spec, const Exercise& exercise) {
  const char* prompt = "Turn the given automaton into a DFA.";
  if (!spec.flag("steps", true)) return {prompt, AutomatonShape{.deterministic = true}};
  require_names_fit_for_sets(spec, *exercise.given);
  return {prompt,
          AutomatonShape{.deterministic = true, .names = AutomatonShape::Names::sets_of_given},
          {"Name each state by the set that it stands for."}};
}

void audit_determinize(Audit& audit) {
  constexpr State most_rows_by_hand = 64;
  const Task& task = audit.task;
  if (task.given->is_deterministic()) {
    audit.add("given", Warning(Code::nothing_to_do, "The given automaton is a DFA already."));
  }
  const State rows = determinize(*task.given, task.limits).size();
  if (!asks_for_steps(task.exercise) || rows <= most_rows_by_hand) return;
  audit.add("given",
            Warning(Code::long_table,
                    "The subset construction has {} rows, which is a lot to write out.", rows));
}

}  // namespace

extern const Kind determinize_kind{.name = "determinize",
                                   .needs = {"given"},
                                   .may_have = {"steps", "complete", "max_states"},
                                   .converts_given = true,
                                   .state = state_determinize,
                                   .audit = audit_determinize,
                                   .judge = judge_determinize};

}  // namespace deltahat
