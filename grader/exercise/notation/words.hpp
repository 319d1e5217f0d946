// How words and lists of words are written.
#pragma once

#include <vector>

#include "grader/engine/alphabet.hpp"
#include "grader/exercise/document.hpp"

namespace deltahat {

// A symbol outside the alphabet is an InputError.
Word read_word(const Node& node, const Alphabet& alphabet);
// Where symbols are single characters, unquoted text may also part its words by semicolons, spaces
// or lines. An item that could be one word or several is an InputError.
std::vector<Word> read_words(const Node& list, const Alphabet& alphabet);

struct ListedWord {
  Word word;
  Place place;
  std::string foreign;  // if not empty, says which symbol makes this no word over the alphabet
};

// The same for a student's words. The list may be absent. Items without a value are skipped.
ListedWord read_listed_word(const Node& node, const Alphabet& alphabet);
std::vector<ListedWord> read_listed_words(const Node* list, const Alphabet& alphabet);

}  // namespace deltahat
