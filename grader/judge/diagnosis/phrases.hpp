// The languages that a few words can describe, such as "the words that end with 10".
#pragma once

#include <bitset>
#include <optional>
#include <vector>

#include "grader/exercise/terms/term.hpp"

namespace deltahat {

// Which of the first words, by length, a language has. It settles most comparisons at a glance.
using Glimpse = std::bitset<255>;
Glimpse glimpse_of(const Dfa& dfa);

struct Phrase {
  Term term;
  Dfa language;  // canonical and minimal
  Glimpse glimpse;
  std::size_t weight = 0;  // how hard it is to take in
};

// The simplest first. None is the target or its complement, which would give the answer away.
std::vector<Phrase> list_phrases(const Alphabet& alphabet, const Dfa& target);

// A phrase for exactly this canonical minimal DFA; or two light ones, joined by "and" or "or".
std::optional<Term> find_phrase(const std::vector<Phrase>& phrases, const Dfa& language);
std::optional<Term> find_two_phrases(const std::vector<Phrase>& phrases, const Dfa& language);

}  // namespace deltahat
