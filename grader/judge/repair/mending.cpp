#include "grader/judge/repair/mending.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grader/base/ranges.hpp"
#include "grader/engine/operations.hpp"
#include "grader/judge/repair/expression/mender.hpp"
#include "grader/judge/repair/repair.hpp"

namespace deltahat {
namespace {

constexpr int credit_for_right_moves = 50;
constexpr int most_for_a_list = 20;
constexpr std::size_t shortest_list = 3;

// Then the repair to look for is the one that corrects the names.
bool is_too_large_by_misspelling(const Acceptor& answer) {
  State real = 0;
  for (State state = 0; state < answer.nfa.size(); ++state) {
    real += !is_dead_end(answer.nfa, state) || has_row(answer.machine, state);
  }
  return any_of(answer.deductions,
                [&](const Deduction& deduction) { return real <= deduction.states_allowed; });
}

std::optional<Repair> repair_of(const Task& task, const Acceptor& answer,
                                const Comparison& comparison) {
  const Dfa& target = *task.target;
  // A change or two make nearly any automaton accept everything, or nothing.
  if (comparison.same ? none_of(answer.deductions, &Deduction::repairable) : target.size() == 1) {
    return std::nullopt;
  }
  std::vector<Word> examples;
  if (comparison.wrongly_accepted) examples.push_back(*comparison.wrongly_accepted);
  if (comparison.wrongly_rejected) examples.push_back(*comparison.wrongly_rejected);
  std::optional<Dfa> wider;
  if (answer.nfa.symbols() > target.symbols) {
    wider = widen(target, answer.nfa.symbols(), task.limits);
  }
  RepairRules rules = form_rules(task.exercise, answer.machine);
  rules.sheds_dead_ends = is_too_large_by_misspelling(answer);
  return find_repair(answer.machine, answer.nfa, wider ? *wider : target, rules, examples,
                     task.limits);
}

Credit repair_credit(const Dfa& target, State states, const Repair& repair, bool whole) {
  states = std::min(states, target.size());
  Credit credit;
  if (repair.changes <= most_changes) {
    credit =
        edit_credit(repair.changes, target.symbols > 1 ? states : states / 2, "a machine", whole);
  }
  // A machine that counts far more than it needs can be right on just the short words.
  const bool is_lean = repair.states_reached <= 2 * target.size();
  if (repair.keeps_every_move && is_lean && credit.percent < credit_for_right_moves) {
    return {credit_for_right_moves, "all of its moves are right"};
  }
  // A few changes can cut a right machine out of a larger, wrong one.
  if (2 * repair.states_kept >= repair.states_reached) return credit;
  return reduced(std::move(credit),
                 static_cast<int>(100 * repair.states_kept / repair.states_reached),
                 fmt::format("only {} of its {} states would stay in use", repair.states_kept,
                             repair.states_reached));
}

std::optional<Mending> mend_automaton(const Task& task, const Acceptor& answer,
                                      const Comparison& comparison) {
  std::optional<Repair> repair = repair_of(task, answer, comparison);
  if (!repair) return std::nullopt;
  std::vector<Deduction> left = answer.deductions;
  std::erase_if(left, [&](const Deduction& deduction) {
    return deduction.repairable || repair->states_after <= deduction.states_allowed;
  });
  const bool whole = !answer.must_be_minimal && left.empty();
  Finding where = pointing_at(*repair, whole);
  return Mending{.credit = after_deductions(
                     repair_credit(*task.target, answer.nfa.size(), *repair, whole), left),
                 .where = std::move(where),
                 .edits = std::move(repair->edits),
                 .is_its_own_diagnosis = repair->changes == 1 || repair->keeps_every_move};
}

std::optional<Mending> mend_expression(const Task& task, const Acceptor& answer,
                                       const Comparison& comparison, bool accepts_all) {
  if (comparison.same || !comparison.dfa || !answer.deductions.empty()) return std::nullopt;
  auto repair = find_repair(task, *answer.expression, *comparison.dfa);
  if (!repair) return std::nullopt;
  // Two changes lead from one short expression to very many others.
  const State size = repair->changes == 1 ? repair->symbols_kept + 1 : repair->symbols_kept - 1;
  Credit credit = edit_credit(repair->changes, size, "an expression", true);
  // (0+1)* is to expressions what a single accepting state is to automata.
  if (accepts_all && repair->repeat_signs == 1) credit = {};
  // A star on the last of the short words may well complete the list.
  if (repair->repeat_signs == 0 && repair->outer_alternatives >= shortest_list &&
      !greatest_length(*task.target)) {
    credit = capped(std::move(credit), most_for_a_list, "it only lists some of the words");
  }
  return Mending{.credit = std::move(credit),
                 .where = std::move(repair->where),
                 .expression = std::move(repair->text),
                 .is_slight = repair->is_slight};
}

}  // namespace

std::optional<Mending> mend(const Task& task, const Acceptor& answer, const Comparison& comparison,
                            bool accepts_all) {
  if (!task.target) return std::nullopt;
  if (answer.expression == nullptr) return mend_automaton(task, answer, comparison);
  return mend_expression(task, answer, comparison, accepts_all);
}

}  // namespace deltahat
