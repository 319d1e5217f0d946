// Exercises and answers for the judge's tests, from text or at random.
#pragma once

#include <doctest/doctest.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "grader/judge/judge.hpp"

namespace deltahat::test {

Exercise exercise_from(const std::string& spec);
Verdict judged(const Exercise& exercise, const std::string& answer, const Limits& limits = {});
Verdict judged(const std::string& spec, const std::string& answer, const Limits& limits = {});
// The code of each remark, in order, with spaces between them.
std::string codes(const Verdict& verdict);
// Fails the test if there is no such remark.
Finding remark(const Verdict& verdict, std::string_view code);
// Each fails the test if the finding has no such fact.
std::string text_fact(const Finding& finding, std::string_view name);
std::uint64_t number_fact(const Finding& finding, std::string_view name);
// How many the repair takes, or 0 if there is none.
int changes_of(const Verdict& verdict);
// Each edit in words, with "; " between them.
std::string repair_text(const Verdict& verdict);

inline const std::string no_11 = "kind: dfa\nalphabet: [0, 1]\nlanguage: {not: {contains: '11'}}\n";
inline const std::string no_11_dfa =
    "start: A\naccept: [A, B]\ntransitions:\n  A: {0: A, 1: B}\n  B: {0: A, 1: C}\n"
    "  C: {0: C, 1: C}\n";
inline const std::string a_to_f =
    "start: A\naccept: [D]\ntransitions:\n  A: {0: E, 1: B}\n  B: {1: C, ε: D}\n  C: {1: D}\n"
    "  D: {}\n  E: {0: F, ε: [B, C]}\n  F: {0: D}\n";
// `automaton` under the key `given`.
std::string given(const std::string& automaton);
// Throws unless `text` has `from` exactly once.
std::string with(const std::string& text, std::string_view from, std::string_view to);

// The same numbers with every standard library.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) {}
  std::uint32_t below(std::size_t bound);

 private:
  std::uint64_t state_;
};

Machine random_dfa(State states, Symbol symbols, Dice& dice);
Machine random_minimal_dfa(State states, Symbol symbols, Dice& dice);
Machine random_nfa(State states, Symbol symbols, bool epsilon_moves, Dice& dice);
// With one move redirected or, less often, one state's acceptance flipped.
Machine slipped(Machine machine, Dice& dice);
// With other names, and its states and moves in another order.
Machine shuffled(const Machine& machine, Dice& dice);
// Applies edits as the JSON contract states them.
Machine edited(Machine machine, const std::vector<Edit>& edits);
// In POSIX syntax, over the symbols 0, 1, ….
std::string random_expression(std::uint32_t leaves, Symbol symbols, Dice& dice);
// With a repeat added, dropped or changed, or a symbol added, dropped or changed.
std::string slipped(std::string expression, Symbol symbols, Dice& dice);
// A `regex` exercise in POSIX syntax, worth 100 points.
Exercise expression_exercise(const std::string& model, Symbol symbols);
Verdict judged_expression(const Exercise& exercise, const std::string& expression);
// An exercise worth 100 points that asks for the model's language.
Judge judge_for(const Machine& model, std::string_view kind, bool complete = false);

}  // namespace deltahat::test
