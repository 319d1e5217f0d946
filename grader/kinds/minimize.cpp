// The kind minimize: a DFA for the given language with no state to spare.
#include <fmt/core.h>

#include "grader/engine/determinize.hpp"
#include "grader/judge/by_language.hpp"
#include "grader/judge/diagnosis/surplus.hpp"
#include "grader/judge/form.hpp"
#include "grader/judge/kind.hpp"

namespace deltahat {
namespace {

constexpr std::uint64_t most_for_not_minimal = 80;

// How many states there are to get rid of.
State given_surplus(const Task& task) {
  if (task.given->is_deterministic()) return surplus_of(*task.given).count;
  return determinize(*task.given, task.limits).size() - task.target->size();
}

// Credit is for progress: the given DFA has the right language before any work is done.
Deduction for_spare_states(const Task& task, State spare) {
  const State before = given_surplus(task);
  if (spare >= before) return {0, "it has at least as many spare states as the given automaton"};
  return {static_cast<int>((before - spare) * most_for_not_minimal / before),
          fmt::format("it keeps {} of the {}", spare, counted(before, "spare state"))};
}

Outcome judge_minimize(const Task& task, const Machine& machine) {
  Outcome outcome;
  Acceptor answer(machine);
  answer.deductions = check_form(task.exercise, machine, answer.nfa, outcome);
  answer.must_be_minimal = true;
  Surplus surplus;
  if (answer.nfa.is_deterministic() && !first_long_move(machine)) {
    const bool right_language = compare(task, answer.nfa).same;
    if (right_language) surplus = surplus_of(answer.nfa);
    if (surplus.count > 0) {
      outcome.add(Feedback::verdict,
                  Error(Code::not_minimal,
                        "Your DFA is not minimal yet: it can do with fewer than {} states.",
                        machine.size()));
      answer.deductions.push_back(for_spare_states(task, surplus.count));
    } else if (!right_language && machine.size() > task.target->size()) {
      answer.deductions.push_back(for_spare_states(task, machine.size() - task.target->size()));
      answer.deductions.back().states_allowed = task.target->size();
    }
  }
  judge_language(task, answer, outcome);
  show_surplus(machine, surplus, outcome);
  note_missing_moves(task.exercise, machine, answer.nfa, outcome);
  return outcome;
}

Brief state_minimize(const Fields& /*spec*/, const Exercise& /*exercise*/) {
  return {"Find the smallest DFA for the given automaton's language.",
          AutomatonShape{.deterministic = true}};
}

void audit_minimize(Audit& audit) {
  if (!audit.task.given->is_deterministic() || surplus_of(*audit.task.given).count > 0) return;
  audit.add("given",
            Warning(Code::nothing_to_do,
                    "The given DFA is minimal already, so handing it back earns full marks."));
}

}  // namespace

extern const Kind minimize_kind{.name = "minimize",
                                .needs = {"given"},
                                .may_have = {"complete"},
                                .converts_given = true,
                                .state = state_minimize,
                                .audit = audit_minimize,
                                .judge = judge_minimize};

}  // namespace deltahat
