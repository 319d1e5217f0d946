// The shapes that an answer can have. The starter, the page's form and the book go by the shape
// alone, so they need not know the kind of exercise.
#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

namespace deltahat {

struct AutomatonShape {
  enum class Names : std::uint8_t { free, sets_of_given, given };
  bool deterministic = false;
  bool epsilon_moves = false;
  Names names = Names::free;
  bool starts_from_given = false;  // a drawing begins with the given automaton's states
};

struct ExpressionShape {};

struct WordList {
  std::string key;    // in the answer file
  std::string title;  // on the page
  std::uint32_t count = 0;
  bool is_single = false;  // one word, not a list
};
struct WordsShape {
  std::vector<WordList> lists;
};

// A reply to each question, under `answers:`. It is yes or no, or a set of the given states.
struct Question {
  std::string text;  // "CL({E})", "Is 01 accepted?"
  std::string type;  // for scripts
  bool takes_yes_or_no = false;
};
struct QuestionsShape {
  std::vector<Question> questions;
};

// A language term for each given state, under `invariants:`.
struct InvariantsShape {};

using Shape =
    std::variant<AutomatonShape, ExpressionShape, WordsShape, QuestionsShape, InvariantsShape>;

// For std::visit, which refuses to compile if a shape is forgotten.
template <class... Cases>
struct ByShape : Cases... {
  using Cases::operator()...;
};
template <class... Cases>
ByShape(Cases...) -> ByShape<Cases...>;

}  // namespace deltahat
