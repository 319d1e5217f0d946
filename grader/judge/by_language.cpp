#include "grader/judge/by_language.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grader/base/ranges.hpp"
#include "grader/engine/operations.hpp"
#include "grader/judge/kind.hpp"
#include "grader/judge/repair/repair.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

const char* subject_of(const Task& task, const Acceptor& answer) {
  if (answer.is_expression) return "Your expression";
  const bool wants_dfa = asks_for_dfa(task.exercise);
  if (task.exercise.asks_for<ExpressionShape>() != nullptr ||
      (wants_dfa && !answer.nfa.is_deterministic())) {
    return "Your automaton";
  }
  if (wants_dfa) return "Your DFA";
  return answer.nfa.has_epsilon() ? "Your ε-NFA" : "Your NFA";
}

std::string difference_message(const Task& task, const Acceptor& answer, const Word& word,
                               bool accepted) {
  const char* verb = accepted ? "accepts" : "rejects";
  if (answer.is_expression) verb = accepted ? "matches" : "does not match";
  std::string truth = accepted ? "is not in the language" : "is in the language";
  if (task.exercise.kind->converts_given)
    truth = accepted ? "the given automaton rejects" : "the given automaton accepts";
  for (const Symbol symbol : word) {
    if (symbol < task.exercise.alphabet.size()) continue;
    truth = fmt::format("is not in the language: `{}` is not in the alphabet",
                        answer.machine.alphabet.name(symbol));
  }
  return fmt::format("{} {} {}, which {}.", subject_of(task, answer), verb,
                     word_phrase(answer.machine.alphabet, word), truth);
}

Counterexample show_difference(const Task& task, const Acceptor& answer, const Word& word,
                               bool accepted, Outcome& outcome) {
  Finding& finding = outcome.add(Feedback::counterexample,
                                 Error(accepted ? Code::wrongly_accepted : Code::wrongly_rejected,
                                       difference_message(task, answer, word, accepted)));
  if (answer.is_expression) return counterexample(answer.machine.alphabet, word);
  finding.detail = trace_lines(answer.machine, answer.nfa, word);
  return counterexample(answer.machine, answer.nfa, word);
}

bool has_foreign_symbol(const Task& task, const Dfa& dfa, const Dfa& own) {
  return dfa.symbols > own.symbols &&
         !confirm_language(Nfa(dfa), widen(own, dfa.symbols, task.limits), task.side_limits());
}

const Misreading* find_misreading(const Task& task, const Dfa& dfa, const Dfa& own) {
  for (const Misreading& misreading : task.misreadings()) {
    if (misreading.language != own) continue;
    return has_foreign_symbol(task, dfa, own) ? nullptr : &misreading;
  }
  return nullptr;
}

// What a wrong language earns by itself, whatever machine has it. Counting is skipped where it
// cannot beat `rival`.
Credit language_credit(const Task& task, const Comparison& comparison, int rival,
                       Outcome& outcome) {
  if (task.exercise.seal) return no_credit("a sealed exercise can only tell right from wrong");
  const char* too_large = "its language is wrong, and too large to compare in detail";
  if (!comparison.dfa || !task.target) return no_credit(too_large);
  const Dfa own = language_over(*comparison.dfa, task.exercise.alphabet.size());
  if (own.size() == 1) {
    return no_credit(own.accepting[0] ? "it accepts every word"
                                      : "it accepts no word over the exercise's alphabet");
  }
  Credit best = no_credit(too_large);
  if (const Misreading* misreading = find_misreading(task, *comparison.dfa, own)) {
    outcome.add(Feedback::full, Note(misreading->code, misreading->message));
    outcome.misread_task = misreading->for_instructor;
    best = misreading->credit;
  }
  if (std::max(best.percent, rival) >= most_for_agreement) return best;
  const auto agreement = agreement_credit(own, *task.target, task.side_limits());
  return agreement && agreement->percent >= best.percent ? *agreement : best;
}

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
  if (answer.is_expression || !task.target) return std::nullopt;
  if (comparison.same && none_of(answer.deductions, &Deduction::repairable)) return std::nullopt;
  std::vector<Word> examples;
  if (comparison.wrongly_accepted) examples.push_back(*comparison.wrongly_accepted);
  if (comparison.wrongly_rejected) examples.push_back(*comparison.wrongly_rejected);
  const Dfa& target = *task.target;
  std::optional<Dfa> wider;
  if (answer.nfa.symbols() > target.symbols) {
    wider = widen(target, answer.nfa.symbols(), task.limits);
  }
  RepairRules rules = form_rules(task.exercise, answer.machine);
  rules.sheds_dead_ends = is_too_large_by_misspelling(answer);
  return find_repair(answer.machine, answer.nfa, wider ? *wider : target, rules, examples,
                     task.limits);
}

bool mends(const Repair& repair, const Deduction& deduction) {
  return deduction.repairable || repair.states_after <= deduction.states_allowed;
}

Credit after_deductions(Credit credit, const Acceptor& answer, const Repair* repair) {
  for (const Deduction& deduction : answer.deductions) {
    if (repair != nullptr && mends(*repair, deduction)) continue;
    credit = reduced(std::move(credit), deduction.percent, deduction.reason);
  }
  return credit;
}

Credit repair_credit(const Task& task, const Acceptor& answer, const Repair& repair, bool whole) {
  const Dfa& target = *task.target;
  Credit credit = edit_credit(repair.changes, std::min(answer.nfa.size(), target.size()),
                              target.symbols, whole);
  // A few changes can cut a right machine out of a larger, wrong one.
  if (2 * repair.states_kept < repair.states_reached) {
    credit = reduced(std::move(credit),
                     static_cast<int>(100 * repair.states_kept / repair.states_reached),
                     fmt::format("only {} of its {} states would stay in use", repair.states_kept,
                                 repair.states_reached));
  }
  return after_deductions(std::move(credit), answer, &repair);
}

void diagnose(const Task& task, const Acceptor& answer, const Comparison& comparison,
              Outcome& outcome) {
  std::optional<Repair> repair = repair_of(task, answer, comparison);
  const bool whole = repair && !answer.must_be_minimal &&
                     all_of(answer.deductions,
                            [&](const Deduction& deduction) { return mends(*repair, deduction); });
  Credit by_edits = repair ? repair_credit(task, answer, *repair, whole) : Credit{};
  Credit by_language = comparison.same
                           ? Credit{100, "its language is right"}
                           : language_credit(task, comparison, by_edits.percent, outcome);
  outcome.credit = after_deductions(std::move(by_language), answer, nullptr);
  if (!repair) return;
  if (by_edits.percent > 0 && by_edits.percent >= outcome.credit.percent)
    outcome.credit = std::move(by_edits);
  point_at(*repair, whole, outcome);
  outcome.repair = std::move(repair->edits);
}

Comparison show_differences(const Task& task, const Acceptor& answer, Outcome& outcome) {
  Comparison comparison = compare(task, answer.nfa);
  if (const auto& word = comparison.wrongly_accepted) {
    outcome.wrongly_accepted = show_difference(task, answer, *word, true, outcome);
  }
  if (const auto& word = comparison.wrongly_rejected) {
    outcome.wrongly_rejected = show_difference(task, answer, *word, false, outcome);
  }
  if (!comparison.same && !comparison.wrongly_accepted && !comparison.wrongly_rejected) {
    outcome.add(Feedback::verdict,
                Error(Code::wrong_language,
                      "{} is right on the example words, but wrong on some other word. This "
                      "copy of the exercise is sealed, so it cannot say which: try short "
                      "words and extreme cases against the prompt.",
                      subject_of(task, answer)));
  }
  if (comparison.dfa && (!comparison.same || !outcome.remarks.empty())) {
    outcome.language_key =
        language_key(*comparison.dfa, answer.machine.alphabet, task.exercise.alphabet.size());
  }
  return comparison;
}

}  // namespace

void show_effect(const Task& task, const Machine& machine, Outcome& outcome) {
  try {
    if (!show_differences(task, Acceptor(machine, false), outcome).same) return;
    outcome.add(
        Feedback::verdict,
        Note(Code::right_language,
             "Its language is right, but this exercise is about the construction's steps."));
  } catch (const LimitReached&) {
    return;  // the wrong step has decided the verdict
  }
}

bool judge_language(const Task& task, const Acceptor& answer, Outcome& outcome) {
  Comparison comparison;
  try {
    comparison = show_differences(task, answer, outcome);
  } catch (const LimitReached& limit) {
    if (answer.deductions.empty()) throw;
    outcome.add(Feedback::verdict,
                Note(Code::language_undecided,
                     "Whether its language is right is not known. " + limit.finding.message));
    outcome.credit = no_credit(answer.deductions[0].reason + ", and its language is undecided");
    return false;
  }
  if (comparison.same && answer.deductions.empty()) {
    outcome.status = Status::correct;
    return true;
  }
  if (comparison.same) {
    outcome.add(Feedback::verdict, Note(Code::right_language,
                                        "Its language is right, so only its form has to change."));
  }
  diagnose(task, answer, comparison, outcome);
  return comparison.same;
}

}  // namespace deltahat
