// Exact statements about what is wrong with an answer as a whole. Each is made only if it is true,
// and carries its words in its facts. All may throw LimitReached.
#pragma once

#include <optional>
#include <string>

#include "grader/judge/acceptor.hpp"

namespace deltahat {

// An answer that accepts no foreign symbol, and whose language is not the task's target.
struct Suspect {
  const Task& task;
  const Acceptor& answer;
  const Dfa& subsets;   // a state for each set of the answer's states that a word reaches
  const Dfa& language;  // canonical and minimal, over the exercise's alphabet

  const Dfa& target() const { return *task.target; }
  const Alphabet& alphabet() const { return task.exercise.alphabet; }
  // "Your DFA accepts", "Your expression matches".
  std::string it_accepts() const {
    return subject_of(task, answer) +
           std::string(answer.expression != nullptr ? " matches" : " accepts");
  }
};

using Claim = std::optional<Finding>;

// by_states.cpp
// After some prefix of at most `longest` symbols the verdict is fixed, and should not be.
Claim verdict_too_early(const Suspect& suspect, std::size_t longest);
// Two words with different futures are not told apart.
Claim forgotten_difference(const Suspect& suspect);
Claim missing_loop(const Suspect& suspect);

// by_phrases.cpp
// The `errors` of the claims below, unless they are too large to set beside the phrases.
std::optional<Dfa> misjudged_words(const Suspect& suspect);
// A phrase for the very words that it gets wrong, or for those that it accepts.
Claim exact_phrase(const Suspect& suspect, const Dfa& errors);
Claim exact_pair_of_phrases(const Suspect& suspect, const Dfa& errors);
// A phrase whose words it all rejects, or all accepts, wrongly.
Claim blanket_verdict(const Suspect& suspect, const Dfa& errors);
// A narrow phrase that takes in every word that it gets wrong.
Claim confined_errors(const Suspect& suspect, const Dfa& errors);

// The one that helps most, by how much the student is told already.
enum class Need { bare_facts, brief, thorough };
Claim best_claim(const Suspect& suspect, Need need);

}  // namespace deltahat
