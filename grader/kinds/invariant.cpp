// The kind invariant: a proof by induction that the given DFA accepts the language. Each obligation
// is an inclusion of regular languages, so the engine decides it and no model answer is needed.
#include <fmt/core.h>

#include <algorithm>
#include <exception>

#include "grader/base/ranges.hpp"
#include "grader/engine/compare/equivalence.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/run.hpp"
#include "grader/exercise/notation/given_states.hpp"
#include "grader/judge/comparison.hpp"
#include "grader/judge/kind.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

struct Invariant {
  Place place;
  std::optional<Dfa> language;  // nothing if it is not written yet
};

std::vector<Invariant> read_invariants(const Task& task, const Node& node) {
  const Exercise& exercise = task.exercise;
  if (!node.is_map() && !node.is_empty()) {
    throw InputError(Code::expected_keys, node.place,
                     "`invariants:` takes a line for each state, such as `{}: {{length: "
                     "{{at_most: 2}}}}`.",
                     exercise.given->names[0]);
  }
  std::vector<Invariant> invariants(exercise.given->size());
  for (const Entry& entry : node.entries) {
    const State state = given_state(entry.key, *exercise.given);
    Invariant& invariant = invariants[state];
    if (invariant.language) {
      throw InputError(Code::duplicate_key, entry.key.place,
                       "{} has two invariants. Keep one, or join them with `all` or `any`.",
                       exercise.given->names[state]);
    }
    invariant.place = entry.key.place;
    if (entry.value.is_empty()) continue;
    const Term term = read_term(entry.value, exercise.read_context(task.limits));
    invariant.language = compile_term(term, exercise.alphabet, task.limits);
  }
  return invariants;
}

// The words w for which `language` has w followed by `symbol`.
Dfa before_symbol(const Dfa& language, Symbol symbol) {
  Dfa quotient = language;
  for (State state = 0; state < language.size(); ++state) {
    quotient.accepting[state] = language.accepting[language.next(state, symbol)];
  }
  return quotient;
}

Dfa words_leading_to(Dfa dfa, std::optional<State> state) {
  std::fill(dfa.accepting.begin(), dfa.accepting.end(), 0);
  if (state) dfa.accepting[*state] = 1;
  return dfa;
}

class Induction {
 public:
  Induction(const Task& task, std::vector<Invariant> invariants)
      : task_(task),
        given_(*task.exercise.given),
        invariants_(std::move(invariants)),
        concludes_(given_.size()) {}

  Outcome run() {
    check_all_written();
    if (invariants_[given_.start].language) check_basis();
    for (State state = 0; state < given_.size(); ++state) {
      if (!invariants_[state].language) continue;
      for (Symbol symbol = 0; symbol < given_.alphabet.size(); ++symbol) check_step(state, symbol);
    }
    for (State state = 0; state < given_.size(); ++state) {
      if (invariants_[state].language) check_conclusion(state);
    }
    faults_.finish();
    if (held_ == obligations()) return {Status::correct};
    if (outcome_.remarks.empty()) std::rethrow_exception(limit_);
    outcome_.credit = credit();
    return outcome_;
  }

 private:
  std::uint64_t obligations() const {
    return 1 + std::uint64_t{given_.size()} * (given_.alphabet.size() + 1);
  }

  std::string phrase(const Word& word) const { return word_phrase(given_.alphabet, word); }

  // A word that breaks the obligation inner ⊆ outer. One that a limit leaves open is not held.
  std::optional<Word> breach(const Dfa& inner, const Dfa& outer) {
    try {
      auto word = shortest_outside(inner, outer, task_.limits);
      if (!word) ++held_;
      return word;
    } catch (const LimitReached&) {
      limit_ = std::current_exception();
      return std::nullopt;
    }
  }

  void check_all_written() {
    std::vector<std::string> unwritten;
    for (State state = 0; state < given_.size(); ++state) {
      if (!invariants_[state].language) unwritten.push_back(given_.names[state]);
    }
    if (unwritten.empty()) return;
    outcome_.add(Feedback::verdict,
                 Error(Code::missing_invariant,
                       "There is no invariant for {}. The induction needs one for every state.",
                       short_list(unwritten)));
  }

  void check_basis() {
    const Invariant& invariant = invariants_[given_.start];
    if (invariant.language->accepts({})) {
      ++held_;
      return;
    }
    faults_.add(Feedback::counterexample,
                Error(Code::basis_fails, invariant.place,
                      "The basis fails: the DFA is in {0} before it reads anything, but ε does "
                      "not satisfy the invariant of {0}.",
                      given_.names[given_.start])
                    .about({{"word", ""}, {"state", given_.names[given_.start]}}),
                "must hold for ε");
  }

  void check_step(State state, Symbol symbol) {
    const auto moves = task_.given->moves(state, symbol);
    const auto next = moves.empty() ? std::nullopt : std::optional(moves[0].to);
    if (next && !invariants_[*next].language) return;
    // A dead state may claim the words that no continuation brings into the language.
    const Dfa allowed = next ? *invariants_[*next].language
                             : words_leading_to(*task_.target, dead_state(*task_.target));
    const auto word = breach(*invariants_[state].language, before_symbol(allowed, symbol));
    if (word) report_step(state, symbol, next, *word);
  }

  void report_step(State state, Symbol symbol, std::optional<State> next, const Word& word) {
    Word longer = word;
    longer.push_back(symbol);
    const std::string& from = given_.names[state];
    const std::string failure =
        next ? fmt::format("{} does not satisfy that of {}, where the move leads", phrase(longer),
                           given_.names[*next])
             : fmt::format("{} has no such move, though a word of the language starts with {}",
                           from, phrase(longer));
    // If the word does reach the state, then only the successor's invariant can be at fault.
    const bool too_strong = next && trace(*task_.given, word).back() == StateSet{state};
    faults_.add(
        Feedback::counterexample,
        Error(Code::step_fails, invariants_[too_strong ? *next : state].place,
              "The step from {} on {} fails: {} satisfies the invariant of {}, but {}.", from,
              symbol_text(given_.alphabet.name(symbol)), phrase(word), from, failure)
            .about({{"word", given_.alphabet.spell(word)},
                    {"state", from},
                    {"symbol", given_.alphabet.name(symbol)}}),
        too_strong
            ? fmt::format("leaves out {}, which leads here", word_text(given_.alphabet, longer))
            : fmt::format("allows {}, which does not lead here", word_text(given_.alphabet, word)));
  }

  void check_conclusion(State state) {
    const bool accepting = given_.accepting[state] != 0;
    const std::uint64_t held_before = held_;
    const auto word =
        breach(*invariants_[state].language, accepting ? *task_.target : complement(*task_.target));
    concludes_[state] = held_ > held_before;
    if (!word) return;
    faults_.add(
        Feedback::counterexample,
        Error(Code::conclusion_fails, invariants_[state].place,
              "The conclusion fails at {0}: {1} satisfies its invariant and is {2}in "
              "the language, but {0} is {3}accepting.",
              given_.names[state], phrase(*word), accepting ? "not " : "", accepting ? "" : "not ")
            .about({{"word", given_.alphabet.spell(*word)}, {"state", given_.names[state]}}),
        "this allows too much");
  }

  // True of every word that reaches the state, and of no word that has a different future. Every
  // invariant in a proof is so, whatever the others are.
  bool is_sound(State state, std::optional<State> counterpart) const {
    if (!concludes_[state] || !counterpart) return concludes_[state];
    const Dfa& language = *invariants_[state].language;
    std::vector<std::uint8_t> only_here(given_.size());
    only_here[state] = 1;
    const Nfa reaching(given_.alphabet.size(), given_.start, only_here, given_.edges);
    try {
      return !shortest_outside(reaching, Nfa(language), task_.side_limits()) &&
             !shortest_outside(language, words_leading_to(*task_.target, counterpart),
                               task_.side_limits());
    } catch (const LimitReached&) {
      return false;
    }
  }

  Credit credit() const {
    const auto like_first = [&](const Invariant& each) {
      return each.language == invariants_[0].language;
    };
    if (all_of(invariants_, like_first)) return no_credit("it claims the same of every state");
    const auto counterpart = counterparts(*task_.given, *task_.target);
    std::uint64_t sound = 0;
    for (State state = 0; state < given_.size(); ++state)
      sound += is_sound(state, counterpart[state]) ? 1 : 0;
    return share_credit(
        held_ * sound, obligations() * given_.size(),
        fmt::format(
            "it meets {} of {} obligations, and {} of {} invariants {} both true and strong enough",
            held_, obligations(), sound, given_.size(), sound == 1 ? "is" : "are"));
  }

  const Task& task_;
  const Machine& given_;
  std::vector<Invariant> invariants_;
  std::vector<bool> concludes_;
  Outcome outcome_;
  ListFaults faults_{outcome_};
  std::uint64_t held_ = 0;
  std::exception_ptr limit_;
};

Outcome judge_invariant(const Task& task, const Values& values) {
  std::vector<Invariant> invariants = read_invariants(task, *values.find("invariants"));
  const auto is_written = [](const Invariant& each) { return each.language.has_value(); };
  if (none_of(invariants, is_written)) return {Status::missing};
  return Induction(task, std::move(invariants)).run();
}

Brief state_invariant(const Fields& spec, const Exercise& exercise) {
  if (!exercise.given->nfa().is_deterministic()) {
    throw InputError(Code::bad_exercise, spec.key_place("given"),
                     "An invariant proof needs a DFA, and this automaton is not deterministic.");
  }
  return {"Give an invariant for each state, to prove that the given DFA accepts " +
              language_phrase(exercise) + ".",
          InvariantsShape{}};
}

void audit_invariant(Audit& audit) {
  const Task& task = audit.task;
  const auto word = shortest_difference(*task.given, Nfa(*task.target), task.limits);
  if (!word) return;
  audit.add("given", Error(Code::no_proof, "No proof exists: the given DFA is wrong about {}.",
                           word_phrase(task.exercise.alphabet, *word)));
}

}  // namespace

extern const Kind invariant_kind{.name = "invariant",
                                 .needs = {"given", "language"},
                                 .state = state_invariant,
                                 .audit = audit_invariant,
                                 .judge = judge_invariant};

}  // namespace deltahat
