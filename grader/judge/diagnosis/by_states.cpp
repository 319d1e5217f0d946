// Claims that are read off the states which the answer and the target pass side by side.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "grader/base/text.hpp"
#include "grader/engine/budget.hpp"
#include "grader/engine/compare/equivalence.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/run.hpp"
#include "grader/engine/words.hpp"
#include "grader/judge/comparison.hpp"
#include "grader/judge/diagnosis/claims.hpp"
#include "grader/judge/kind.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

// The pairs of states that words reach, in the order of their first words.
class PairWalk {
 public:
  struct Visit {
    State own, goal;
    std::size_t parent = 0, depth = 0;
    Symbol symbol = 0;
  };

  PairWalk(const Dfa& own, const Dfa& target, const Limits& limits)
      : own_(own),
        target_(target),
        budget_(limits, "Explaining the verdict"),
        visits_{{own.start, target.start}},
        seen_{{own.start, target.start}} {}

  // The number of the first visit for which `is_wanted` holds.
  template <class Test>
  std::optional<std::size_t> find(std::size_t longest, const Test& is_wanted) {
    for (std::size_t i = 0; i < visits_.size(); ++i) {
      const Visit visit = visits_[i];
      if (is_wanted(visit, i)) return i;
      budget_.add_state();
      budget_.spend(10 * std::uint64_t{target_.symbols});
      for (Symbol symbol = 0; symbol < target_.symbols && visit.depth < longest; ++symbol) {
        const Visit next{own_.next(visit.own, symbol), target_.next(visit.goal, symbol), i,
                         visit.depth + 1, symbol};
        if (seen_.emplace(next.own, next.goal).second) visits_.push_back(next);
      }
    }
    return std::nullopt;
  }

  const Visit& operator[](std::size_t i) const { return visits_[i]; }
  Word word_to(std::size_t i) const {
    Word word;
    for (; i != 0; i = visits_[i].parent) word.push_back(visits_[i].symbol);
    std::reverse(word.begin(), word.end());
    return word;
  }

 private:
  const Dfa& own_;
  const Dfa& target_;
  Budget budget_;
  std::vector<Visit> visits_;
  std::set<std::pair<State, State>> seen_;
};

Dfa started_at(Dfa dfa, State state) {
  dfa.start = state;
  return dfa;
}

Word followed_by(Word word, const Word& suffix) {
  append(word, suffix);
  return word;
}

// "B" in a DFA, and "{A, B}" in an NFA.
std::string whereabouts(const Acceptor& answer, const Word& word) {
  const StateSet states = trace(answer.nfa, word).back();
  const bool single = answer.nfa.is_deterministic() && !states.empty();
  return single ? answer.machine.names[states[0]] : set_text(answer.machine, states);
}

std::string cause_of_early_verdict(const Acceptor& answer, const Word& prefix, bool accepted) {
  if (answer.expression != nullptr || !answer.nfa.is_deterministic() || prefix.empty()) return "";
  if (trace(answer.nfa, prefix).back().empty()) return " A move is missing on the way.";
  return fmt::format(" From {} on, it can never {}.", whereabouts(answer, prefix),
                     accepted ? "reject" : "accept");
}

std::string confusion_text(const Suspect& suspect, const Word& first, const Word& second) {
  const Task& task = suspect.task;
  const std::string words = fmt::format("{} and {}", word_text(suspect.alphabet(), first),
                                        word_text(suspect.alphabet(), second));
  if (suspect.answer.expression != nullptr) {
    return fmt::format("Your expression treats {} alike, whatever follows them", words);
  }
  const std::string state = whereabouts(suspect.answer, first);
  if (task.exercise.kind->converts_given && !task.given->is_deterministic() &&
      suspect.answer.nfa.is_deterministic()) {
    return fmt::format(
        "{} stands for two sets: {} both lead to it, but take the given automaton "
        "to {} and to {}",
        state, words, set_text(*task.exercise.given, trace(*task.given, first).back()),
        set_text(*task.exercise.given, trace(*task.given, second).back()));
  }
  return fmt::format("{} forgets too much: {} both lead to {}", subject_of(task, suspect.answer),
                     words, state);
}

bool has_too_few_states(const Suspect& suspect) {
  const State needed = suspect.target().size() - (dead_state(suspect.target()) ? 1 : 0);
  return suspect.answer.expression == nullptr && asks_for_dfa(suspect.task.exercise) &&
         suspect.answer.nfa.size() < needed;
}

}  // namespace

Claim verdict_too_early(const Suspect& suspect, std::size_t longest) {
  const Dfa& own = suspect.language;
  const Dfa& target = suspect.target();
  PairWalk walk(own, target, suspect.task.side_limits());
  const auto found = walk.find(longest, [&](const PairWalk::Visit& visit, std::size_t) {
    return is_never_left(own, visit.own) &&
           !(is_never_left(target, visit.goal) &&
             own.accepting[visit.own] == target.accepting[visit.goal]);
  });
  if (!found) return std::nullopt;
  const bool accepted = own.accepting[walk[*found].own] != 0;
  const Word prefix = walk.word_to(*found);
  const Dfa rest = started_at(accepted ? complement(target) : target, walk[*found].goal);
  const Word example = followed_by(prefix, shortest_word(rest).value());
  const Alphabet& alphabet = suspect.alphabet();
  return Note(accepted ? Code::prefix_always_accepted : Code::prefix_never_accepted,
              "{} {} word{}, but {}{} is {}in the language.{}", suspect.it_accepts(),
              accepted ? "every" : "no",
              prefix.empty() ? "" : " that starts with " + word_text(alphabet, prefix),
              word_text(alphabet, example), example == prefix && !prefix.empty() ? " itself" : "",
              accepted ? "not " : "", cause_of_early_verdict(suspect.answer, prefix, accepted))
      .about({{"prefix", alphabet.spell(prefix)}, {"example", alphabet.spell(example)}});
}

Claim forgotten_difference(const Suspect& suspect) {
  const bool has_states = suspect.answer.expression == nullptr;
  const Dfa& target = suspect.target();
  const Limits limits = suspect.task.side_limits();
  PairWalk walk(has_states ? suspect.subsets : suspect.language, target, limits);
  std::map<State, std::size_t> first_visit;
  const auto later = walk.find(SIZE_MAX, [&](const PairWalk::Visit& visit, std::size_t i) {
    return !first_visit.emplace(visit.own, i).second;
  });
  if (!later) return std::nullopt;
  const std::size_t earlier = first_visit.at(walk[*later].own);
  const Word suffix = shortest_difference(started_at(target, walk[earlier].goal),
                                          started_at(target, walk[*later].goal), limits)
                          .value();
  Word first = walk.word_to(earlier);
  Word second = walk.word_to(*later);
  if (!target.accepts(followed_by(first, suffix))) std::swap(first, second);

  const Alphabet& alphabet = suspect.alphabet();
  Finding finding =
      Note(has_states ? Code::state_forgets : Code::treated_alike,
           "{}. Yet {}{} is in the language and {} is not.", confusion_text(suspect, first, second),
           suffix.empty() ? "" : "with " + word_text(alphabet, suffix) + " added, ",
           word_text(alphabet, followed_by(first, suffix)),
           word_text(alphabet, followed_by(second, suffix)))
          .about({{"first", alphabet.spell(first)},
                  {"second", alphabet.spell(second)},
                  {"suffix", alphabet.spell(suffix)}});
  if (has_too_few_states(suspect)) {
    const State states = suspect.answer.nfa.size();
    finding.message += fmt::format(" {} cannot be enough.", counted(states, "state"));
    finding.facts.push_back({"too_few_states", states});
  }
  return finding;
}

Claim missing_loop(const Suspect& suspect) {
  const auto longest = greatest_length(suspect.language);
  if (!longest || greatest_length(suspect.target())) return std::nullopt;
  const std::vector<Word> words = first_words(suspect.language, 2);
  const std::string accepted = words.size() == 1
                                   ? "only " + word_text(suspect.alphabet(), words[0])
                                   : "no word of more than " + counted(*longest, "symbol");
  return Note(Code::no_loop, "{} {}, but the language is infinite. It needs {}.",
              suspect.it_accepts(), accepted,
              suspect.answer.expression != nullptr ? "a star, so that some part can repeat"
                                                   : "a loop from which it can still accept")
      .about({{"longest", *longest}});
}

}  // namespace deltahat
