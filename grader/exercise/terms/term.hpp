// Language terms, such as {not: {contains: "11"}}: a language stated without its automaton.
#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/exercise/answer.hpp"

namespace deltahat {

// A condition on a count. All of its parts must hold; `exactly` sets both ends.
struct Bound {
  std::uint32_t at_least = 0;
  std::optional<std::uint32_t> at_most;
  std::uint32_t mod = 1;
  std::uint32_t is = 0;  // the remainder

  bool operator==(const Bound&) const = default;
};

struct Term {
  enum class Op : std::uint8_t {
    regex,        // text, automaton
    automaton,    // automaton, text (the path, if it came from a file)
    words,        // words
    contains,     // word
    starts_with,  // word
    ends_with,    // word
    length,       // bound
    count,        // word, bound
    symbol_at,    // position, word (one symbol)
    number,       // base, bound
    all,          // operands
    any,          // operands
    concat,       // operands
    negation,     // one operand
    star,         // one operand
    reverse,      // one operand
  };

  Op op = Op::words;
  Place place;
  Word word;
  std::vector<Word> words;
  Bound bound;
  std::int32_t position = 0;
  std::uint32_t base = 0;
  std::string text;
  std::shared_ptr<const Nfa> automaton;
  std::vector<Term> operands;
};

// Reads the automaton in a file that a spec names. Left empty where there are no files to read,
// as in a student's answer; a path is then an InputError.
using MachineLoader = std::function<Machine(const Node& path, const ReadContext& context)>;

// An automaton written in place or named by its path. Symbols outside `context.alphabet` are an
// InputError, unless that is empty.
Machine read_spec_machine(const Node& node, const ReadContext& context, const MachineLoader& load,
                          std::vector<Finding>& findings);

// Over `context.alphabet`; any other symbol is an InputError. Bare text is a regular expression.
Term read_term(const Node& node, const ReadContext& context, const MachineLoader& load = {},
               std::vector<Finding>* findings = nullptr);
// The symbols that a term names, if its meaning cannot depend on any others.
std::optional<Alphabet> implied_alphabet(const Node& node, const ReadContext& context,
                                         const MachineLoader& load);
RegexSyntax read_regex_syntax(const Node& node);
// Digits are 0 to 9 and then a to z, in either case, or numbers written out such as 11.
std::optional<std::uint32_t> digit_value(std::string_view symbol, std::uint32_t base);

// The canonical minimal DFA. Throws LimitReached.
Dfa compile_term(const Term& term, const Alphabet& alphabet, const Limits& limits);

// In English, to follow "the words that": "do not contain 11", "have at least two 1s".
// Each word stands between two `quote`s.
std::string describe_term(const Term& term, const Alphabet& alphabet, std::string_view quote = "");
// As a spec would have it, in JSON. The term holds no expression and no automaton.
std::string term_text(const Term& term, const Alphabet& alphabet);
// Its key in a spec.
std::string_view name_of(Term::Op op);
bool is_term_key(std::string_view key);
// Whether the term or any part of it is of one of these sorts.
bool uses_any(const Term& term, std::initializer_list<Term::Op> ops);

// For a term whose DFA is out of reach. Parts that need determinism, such as `not`, still go
// through a DFA. Throws LimitReached.
Nfa term_nfa(const Term& term, const Alphabet& alphabet, const Limits& limits);

}  // namespace deltahat
