#include "grader/judge/by_language.hpp"

#include <fmt/core.h>

#include "grader/judge/assessment.hpp"
#include "grader/judge/kind.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

std::string difference_message(const Task& task, const Acceptor& answer, const Word& word,
                               bool accepted) {
  const char* verb = accepted ? "accepts" : "rejects";
  if (answer.expression != nullptr) verb = accepted ? "matches" : "does not match";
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
  finding.about({{"word", answer.machine.alphabet.spell(word)}});
  if (answer.expression != nullptr) return counterexample(answer.machine.alphabet, word);
  finding.detail = trace_lines(answer.machine, answer.nfa, word);
  return counterexample(answer.machine, answer.nfa, word);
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
    if (!show_differences(task, Acceptor(machine), outcome).same) return;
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
  assess(task, answer, comparison, outcome);
  return comparison.same;
}

}  // namespace deltahat
