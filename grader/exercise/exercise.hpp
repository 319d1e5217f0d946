// An exercise, as its spec states it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/exercise/question.hpp"
#include "grader/exercise/terms/term.hpp"

namespace deltahat {

enum class Kind : std::uint8_t {
  dfa,
  nfa,
  enfa,
  regex,
  determinize,
  remove_epsilon,
  minimize,
  compute,
  words,
  invariant,
  lower_bound,
  refute,
};
// As a spec spells it: "remove-epsilon".
const std::string& name_of(Kind kind);

// How much a student is told. Each level includes those before it.
enum class Feedback : std::uint8_t { verdict, counterexample, full };
const std::string& name_of(Feedback feedback);
Feedback read_feedback(const Node& node);

// `equal_runs` is {aⁿbⁿ | n ≥ 1}. In it and `balanced`, a and b are the alphabet's two symbols.
enum class Nonregular : std::uint8_t { equal_runs, balanced, palindromes };
const std::string& name_of(Nonregular language);

// Stands in for `language` in a sealed handout.
struct Seal {
  std::string salt;
  std::string hash;  // hexadecimal SHA-256 of the salt and the canonical minimal DFA
};

struct Exercise {
  std::string id;
  std::string title;   // the id, if the spec has none
  std::string prompt;  // plain text: blank lines part paragraphs, and `backticks` mark words
  Kind kind = Kind::dfa;
  Alphabet alphabet;
  double points = 10;
  int stars = 0;  // 1 to 5, or 0 if unrated
  std::vector<std::string> hints;
  bool all_or_nothing = false;  // partial_credit: false
  // `examples: {accepted: […], rejected: […]}`, shown under the prompt.
  std::vector<Word> accepted_examples, rejected_examples;

  std::optional<Term> language;
  std::optional<Seal> seal;
  std::optional<Machine> given;  // over exactly `alphabet`
  std::optional<Nonregular> nonregular;
  std::optional<std::uint32_t> max_states;
  bool complete = false;
  bool steps = true;
  RegexSyntax regex_syntax = RegexSyntax::textbook;
  std::vector<Question> questions;
  std::uint32_t accepted = 0, rejected = 0, at_least = 0;

  // An assignment may set these, and `points`.
  Feedback feedback = Feedback::full;
  std::vector<std::string> aliases;
  std::string chapter;  // the folder that holds the spec, such as "02_dfa"; may be empty

  std::string file;               // the spec's path, for messages
  Node spec;                      // the document that all of this was read from
  std::vector<Finding> findings;  // warnings from reading it

  ReadContext read_context(const Limits& limits) const {
    return {alphabet, regex_syntax, limits, kind == Kind::words};
  }
};

std::vector<std::string> read_aliases(const Node& node);
// Refuses a spec, an assignment or a progress file whose `format:` is newer than this program.
void check_format(const Node& document);
// Tells an answer or an automaton from the specs that it lies among.
bool looks_like_answer(const Node& document);

// Throws InputError and LimitReached.
Exercise read_exercise(std::string id, const Node& spec, const Limits& limits,
                       const MachineLoader& load = {});

}  // namespace deltahat
