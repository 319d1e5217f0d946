#include "grader/judge/audit.hpp"

#include <algorithm>
#include <utility>

#include "grader/engine/run.hpp"
#include "grader/engine/words.hpp"
#include "grader/judge/comparison.hpp"
#include "grader/judge/form.hpp"
#include "grader/judge/kind.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

void check_language(Audit& audit, const Dfa& target) {
  if (target.size() > 1) return;
  const char* key = audit.task.exercise.language ? "language" : "given";
  if (target.accepting[0]) {
    audit.add(key, Warning(Code::universal_language,
                           "The language is universal: it holds every word, so one accepting state "
                           "is an answer."));
  } else {
    audit.add(
        key, Warning(Code::empty_language, "The language is empty: no word meets its conditions."));
  }
}

void check_examples(Audit& audit, const std::vector<Word>& words, bool members) {
  const Task& task = audit.task;
  for (const Word& word : words) {
    const bool member =
        task.target ? task.target->accepts(word) : accepts(*task.large_target, word);
    if (member == members) continue;
    audit.add("examples", Error(Code::wrong_example,
                                "The example {} is listed as {}, but it is {}in the language.",
                                word_text(task.exercise.alphabet, word),
                                members ? "accepted" : "rejected", members ? "not " : ""));
  }
}

// Only a bound, since the smallest NFA is PSPACE-hard to find: n states have 2ⁿ subsets, and a
// shortest accepted word passes no state twice.
State least_for_nfa(const Dfa& target) {
  State least = 1;
  while ((std::uint64_t{1} << least) < target.size()) ++least;
  const auto word = shortest_word(target);
  return word ? std::max(least, static_cast<State>(word->size() + 1)) : least;
}

void check_max_states(Audit& audit, const Dfa& target, State allowed) {
  const bool may_omit_dead = !audit.task.exercise.complete && target.size() > 1;
  const State for_dfa = target.size() - (may_omit_dead && dead_state(target) ? 1 : 0);
  if (allowed >= for_dfa) return;
  const bool dfa = asks_for_dfa(audit.task.exercise);
  const State least = dfa ? for_dfa : least_for_nfa(target);
  if (allowed >= least) return;
  audit.add("max_states",
            Error(Code::max_states_too_small, "`max_states: {}` cannot be met: {} {} states.",
                  allowed, dfa ? "the smallest DFA has" : "an NFA needs at least", least));
}

}  // namespace

void Audit::add(std::string_view key, Finding finding) {
  for (const Entry& entry : task.exercise.spec.entries) {
    if (plain_key(entry.key.text) == key) finding.place = entry.key.place;
  }
  findings.push_back(finding.in(task.exercise.file));
}

std::vector<Finding> audit(const Exercise& exercise, const Limits& limits) {
  const Task task(exercise, limits);
  Audit found{task};
  if (task.target) check_language(found, *task.target);
  if (task.target || task.large_target) {
    check_examples(found, exercise.accepted_examples, true);
    check_examples(found, exercise.rejected_examples, false);
  }
  if (task.target && exercise.max_states)
    check_max_states(found, *task.target, *exercise.max_states);
  if (task.large_target) {
    found.add(
        "language",
        Warning(
            Code::large_language,
            "The language's DFA passes the limits. Answers get exact verdicts and counterexamples, "
            "but a wrong language earns no partial credit. A larger --max-states may allow it."));
  }
  if (exercise.kind->audit != nullptr) exercise.kind->audit(found);
  return std::move(found.findings);
}

}  // namespace deltahat
