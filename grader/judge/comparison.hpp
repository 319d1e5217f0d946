// An answer's language against the exercise's. The verdict rests on this file alone.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/engine/automaton.hpp"
#include "grader/judge/task.hpp"

namespace deltahat {

struct Comparison {
  bool same = false;
  // Shortest ones, except against a seal. One may be absent because its search reached a limit.
  std::optional<Word> wrongly_accepted, wrongly_rejected;
  std::optional<Dfa> dfa;  // the answer's, if it is small enough
};

// `answer` may have foreign symbols after the exercise's. Throws LimitReached only if it is still
// unknown whether the languages are the same.
Comparison compare(const Task& task, const Nfa& answer);

// False also where a limit is reached first.
bool confirm_language(const Nfa& nfa, const Dfa& target, const Limits& limits);

// The minimal DFA for the accepted words that use only the first `symbols` symbols.
Dfa language_over(const Dfa& dfa, Symbol symbols);
// Verdict::language_key. `alphabet` is the DFA's, and its first `own_symbols` are the exercise's.
std::string language_key(const Dfa& dfa, const Alphabet& alphabet, Symbol own_symbols);
// In a minimal DFA, these are the states that have one verdict on all that follows.
bool is_never_left(const Dfa& dfa, State state);
// A state that rejects and that no symbol leaves.
std::optional<State> dead_state(const Dfa& minimal);
// For each reachable state of a deterministic `nfa`, where one word that reaches it leads
// `minimal`. If the two have the same language, that state does the same job.
std::vector<std::optional<State>> counterparts(const Nfa& nfa, const Dfa& minimal);
// Of the words that a minimal DFA accepts; nothing if they are infinitely many.
std::optional<std::size_t> greatest_length(const Dfa& minimal);

// Hexadecimal. `minimal` is a canonical minimal DFA over the exercise's alphabet.
std::string seal_hash(const Dfa& minimal, std::string_view salt);

}  // namespace deltahat
