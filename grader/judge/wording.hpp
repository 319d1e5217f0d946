// Words, lists and runs as feedback shows them: whole when they are short, and cut when they are
// not.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "grader/exercise/verdict.hpp"

namespace deltahat {

// In backticks if it could be taken for punctuation.
std::string symbol_text(const std::string& name);
// "011" or "ε"; in backticks unless the symbols are digits, lest `a` be read as English.
std::string word_text(const Alphabet& alphabet, const Word& word);
// As `word_text`, but ε is "the empty word ε", for a sentence that is about the word.
std::string word_phrase(const Alphabet& alphabet, const Word& word);
// To follow "the words that", with its words as `word_text` has them.
std::string term_phrase(const Alphabet& alphabet, const Term& term);
// "{A, B}", or "{12 states}".
std::string set_text(const Machine& machine, const StateSet& states);

// "One change is enough. Look at …", for up to three. `whole` is whether nothing else is wrong.
Finding repair_note(std::uint64_t changes, bool whole, Place place, const std::string& spots);

// `A ─0→ A ─1→ B    B is accepting`, on several lines if it is long. `nfa` is the machine's.
std::vector<std::string> trace_lines(const Machine& machine, const Nfa& nfa, const Word& word);
// The same for any sequence of stops, one before each symbol and one after the last.
std::vector<std::string> path_lines(const std::vector<std::string>& stops, const Alphabet& alphabet,
                                    const Word& word, const std::string& ending);

Counterexample counterexample(const Alphabet& alphabet, const Word& word);
// With the states that the machine passes.
Counterexample counterexample(const Machine& machine, const Nfa& nfa, const Word& word);

}  // namespace deltahat
