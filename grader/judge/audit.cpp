#include "grader/judge/audit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/engine/compare/equivalence.hpp"
#include "grader/engine/determinize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/run.hpp"
#include "grader/engine/words.hpp"
#include "grader/exercise/fields.hpp"
#include "grader/judge/comparison.hpp"
#include "grader/judge/diagnosis/surplus.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

constexpr State most_rows_by_hand = 64;

class Auditor {
 public:
  explicit Auditor(const Task& task) : task_(task), exercise_(task.exercise) {}

  std::vector<Finding> run() {
    if (task_.target) check_language();
    if (task_.target || task_.large_target) {
      check_examples(exercise_.accepted_examples, true);
      check_examples(exercise_.rejected_examples, false);
    }
    if (task_.target && exercise_.max_states) check_max_states();
    if (task_.large_target) {
      report(
          Severity::warning, Code::large_language, "language",
          "The language's DFA passes the limits. Answers get exact verdicts and counterexamples, "
          "but a wrong language earns no partial credit. A larger --max-states may allow it.");
    }
    switch (exercise_.kind) {
      case Kind::determinize: check_determinize(); break;
      case Kind::remove_epsilon: check_remove_epsilon(); break;
      case Kind::minimize: check_minimize(); break;
      case Kind::words: check_words(); break;
      case Kind::invariant: check_invariant(); break;
      case Kind::lower_bound: check_lower_bound(); break;
      case Kind::refute: check_refute(); break;
      default: break;
    }
    return std::move(findings_);
  }

 private:
  void report(Severity severity, Code code, std::string_view key, std::string message) {
    Place place;
    for (const Entry& entry : exercise_.spec.entries) {
      if (plain_key(entry.key.text) == key) place = entry.key.place;
    }
    findings_.push_back({code, severity, std::move(message), place, exercise_.file});
  }

  void check_language() {
    if (task_.target->size() > 1) return;
    const char* key = exercise_.language ? "language" : "given";
    if (task_.target->accepting[0]) {
      report(
          Severity::warning, Code::universal_language, key,
          "The language is universal: it holds every word, so one accepting state is an answer.");
    } else {
      report(Severity::warning, Code::empty_language, key,
             "The language is empty: no word meets its conditions.");
    }
  }

  void check_examples(const std::vector<Word>& words, bool members) {
    for (const Word& word : words) {
      const bool member =
          task_.target ? task_.target->accepts(word) : accepts(*task_.large_target, word);
      if (member == members) continue;
      report(Severity::error, Code::wrong_example, "examples",
             fmt::format("The example {} is listed as {}, but it is {}in the language.",
                         word_text(exercise_.alphabet, word), members ? "accepted" : "rejected",
                         members ? "not " : ""));
    }
  }

  void check_max_states() {
    const bool may_omit_dead = !exercise_.complete && task_.target->size() > 1;
    const State for_dfa =
        task_.target->size() - (may_omit_dead && dead_state(*task_.target) ? 1 : 0);
    const State allowed = *exercise_.max_states;
    if (allowed >= for_dfa) return;
    if (exercise_.kind != Kind::nfa && exercise_.kind != Kind::enfa) {
      report(Severity::error, Code::max_states_too_small, "max_states",
             fmt::format("`max_states: {}` cannot be met: the smallest DFA has {} states.", allowed,
                         for_dfa));
    } else if (const State least = least_for_nfa(); allowed < least) {
      report(Severity::error, Code::max_states_too_small, "max_states",
             fmt::format("`max_states: {}` cannot be met: an NFA needs at least {} states.",
                         allowed, least));
    }
  }

  // Only a bound, since the smallest NFA is PSPACE-hard to find: n states have 2ⁿ subsets, and a
  // shortest accepted word passes no state twice.
  State least_for_nfa() const {
    State least = 1;
    while ((std::uint64_t{1} << least) < task_.target->size()) ++least;
    const auto word = shortest_word(*task_.target);
    return word ? std::max(least, static_cast<State>(word->size() + 1)) : least;
  }

  void check_determinize() {
    if (task_.given->is_deterministic()) {
      report(Severity::warning, Code::nothing_to_do, "given",
             "The given automaton is a DFA already.");
    }
    const State rows = determinize(*task_.given, task_.limits).size();
    if (exercise_.steps && rows > most_rows_by_hand) {
      report(
          Severity::warning, Code::long_table, "given",
          fmt::format("The subset construction has {} rows, which is a lot to write out.", rows));
    }
  }

  void check_remove_epsilon() {
    if (task_.given->has_epsilon()) return;
    report(Severity::warning, Code::nothing_to_do, "given", "The given automaton has no ε-move.");
  }

  void check_minimize() {
    if (!task_.given->is_deterministic() || surplus_of(*task_.given).count > 0) return;
    report(Severity::warning, Code::nothing_to_do, "given",
           "The given DFA is minimal already, so handing it back earns full marks.");
  }

  void check_words() {
    for (const bool members : {true, false}) {
      const char* key = members ? "accepted" : "rejected";
      const std::uint32_t wanted = members ? exercise_.accepted : exercise_.rejected;
      const auto found = first_words(members ? *task_.target : complement(*task_.target), wanted);
      if (found.size() == wanted) continue;
      report(Severity::error, Code::too_few_words, key,
             fmt::format("`{}: {}` cannot be met: the language {} only {}.", key, wanted,
                         members ? "has" : "leaves out", counted(found.size(), "word")));
    }
  }

  std::optional<Word> given_error() const {
    return shortest_difference(*task_.given, Nfa(*task_.target), task_.limits);
  }

  void check_invariant() {
    const auto word = given_error();
    if (!word) return;
    report(Severity::error, Code::no_proof, "given",
           fmt::format("No proof exists: the given DFA is wrong about {}.",
                       word_phrase(exercise_.alphabet, *word)));
  }

  void check_lower_bound() {
    if (exercise_.at_least <= task_.target->size()) return;
    report(Severity::error, Code::bound_too_high, "at_least",
           fmt::format("`at_least: {}` cannot be shown: a DFA with {} accepts the language.",
                       exercise_.at_least, counted(task_.target->size(), "state")));
  }

  // Against a nonregular language every automaton errs. Over one symbol, though, every word is a
  // palindrome.
  void check_refute() {
    const Symbol symbols = exercise_.alphabet.size();
    if (exercise_.nonregular
            ? symbols > 1 || !confirm_language(*task_.given, all_words(symbols), task_.limits)
            : given_error().has_value()) {
      return;
    }
    report(Severity::error, Code::no_error, "given",
           "The given automaton accepts exactly the language, so no word refutes it.");
  }

  const Task& task_;
  const Exercise& exercise_;
  std::vector<Finding> findings_;
};

}  // namespace

std::vector<Finding> audit(const Exercise& exercise, const Limits& limits) {
  const Task task(exercise, limits);
  return Auditor(task).run();
}

}  // namespace deltahat
