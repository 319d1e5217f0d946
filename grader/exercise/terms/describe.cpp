// A term in English.
#include <fmt/core.h>

#include <array>
#include <cstdlib>

#include "grader/base/text.hpp"
#include "grader/exercise/terms/term.hpp"

namespace deltahat {
namespace {

std::string cardinal(std::uint32_t number) {
  constexpr std::array names{"zero", "one",   "two",   "three", "four", "five",
                             "six",  "seven", "eight", "nine",  "ten"};
  return number < names.size() ? names[number] : std::to_string(number);
}

std::string position_phrase(std::int32_t position) {
  constexpr std::array names{"first", "second", "third", "fourth", "fifth", "sixth", "seventh"};
  if (position == -1) return "as their last symbol";
  const auto distance = static_cast<std::size_t>(std::abs(position));
  const std::string_view side = position < 0 ? " from the end" : "";
  if (distance > names.size()) return fmt::format("at position {}{}", distance, side);
  return fmt::format("as their {} symbol{}", names[distance - 1], side);
}

// "exactly two", "at least one"; empty if the bound sets no range.
template <class Spell>
std::string range_phrase(const Bound& bound, const Spell& spell) {
  if (!bound.at_most) return bound.at_least == 0 ? "" : "at least " + spell(bound.at_least);
  if (*bound.at_most == bound.at_least) return "exactly " + spell(bound.at_least);
  if (bound.at_least == 0) return "at most " + spell(*bound.at_most);
  return fmt::format("from {} to {}", spell(bound.at_least), spell(*bound.at_most));
}

std::string remainder_phrase(const Bound& bound) {
  if (bound.is == 0) return fmt::format("is a multiple of {}", bound.mod);
  return fmt::format("leaves {} when divided by {}", bound.is, bound.mod);
}

// "at least two 1s", "an even number of symbols".
std::string quantity_phrase(const Bound& bound, const std::string& one, const std::string& many) {
  if (bound.at_most == 0U && bound.at_least == 0 && bound.is == 0) return "no " + many;
  std::vector<std::string> parts;
  if (const std::string range = range_phrase(bound, cardinal); !range.empty()) {
    parts.push_back(range + " " + (bound.at_most.value_or(bound.at_least) == 1 ? one : many));
  }
  if (bound.mod == 2) {
    parts.push_back(fmt::format("an {} number of {}", bound.is == 0 ? "even" : "odd", many));
  } else if (bound.mod > 2) {
    parts.push_back(fmt::format("a number of {} that {}", many, remainder_phrase(bound)));
  }
  return parts.empty() ? "any number of " + many : join(parts, " and ");
}

std::string number_phrase(const Term& term) {
  std::vector<std::string> parts;
  const std::string range =
      range_phrase(term.bound, [](std::uint32_t number) { return std::to_string(number); });
  if (!range.empty()) parts.push_back("is " + range);
  if (term.bound.mod > 1) parts.push_back(remainder_phrase(term.bound));
  return fmt::format("spell a number in base {}{}{}", term.base, parts.empty() ? "" : " that ",
                     join(parts, " and "));
}

struct TermDescriber {
  const Alphabet& alphabet;
  std::string_view quote;

  std::string show(const Word& word) const {
    return fmt::format("{0}{1}{0}", word.empty() ? "" : quote, alphabet.show(word));
  }

  std::string describe(const Term& term, bool negated) const {
    using Op = Term::Op;
    const auto does = [&](const std::string& verb) { return (negated ? "do not " : "") + verb; };
    const auto are = [&](const std::string& what) {
      return (negated ? "are not " : "are ") + what;
    };
    switch (term.op) {
      case Op::regex: return does("match " + term.text);
      case Op::automaton: return are("accepted by the exercise's automaton");
      case Op::words: return are("in " + word_set(term.words));
      case Op::contains: return does("contain " + show(term.word));
      case Op::starts_with: return does("start with " + show(term.word));
      case Op::ends_with: return does("end with " + show(term.word));
      case Op::length: return does("have " + quantity_phrase(term.bound, "symbol", "symbols"));
      case Op::count: return does("have " + occurrences(term));
      case Op::symbol_at:
        return does("have " + show(term.word) + " " + position_phrase(term.position));
      case Op::number: return does(number_phrase(term));
      case Op::all:
      case Op::any: return junction(term, negated);
      case Op::concat:
        if (term.operands.empty()) return are("empty");
        return are("made of words that " +
                   join(nested(term.operands, false), ", followed by words that "));
      case Op::negation: return describe(term.operands.front(), !negated);
      case Op::star:
        return are("made of any number of words that " + nested(term.operands, false).front());
      case Op::reverse: break;
    }
    return nested(term.operands, negated).front() + " when read backwards";
  }

  std::string word_set(const std::vector<Word>& words) const {
    const auto shown = mapped(words, [&](const Word& word) { return show(word); });
    return shown.empty() ? "∅" : "{" + join(shown, ", ") + "}";
  }

  std::string occurrences(const Term& term) const {
    const std::string word = show(term.word);
    // "two 1s" reads well; "two as" and "two 01s" do not.
    if (word.size() == 1 && digit_value(word, 10)) {
      return quantity_phrase(term.bound, word, word + "s");
    }
    return quantity_phrase(term.bound, "occurrence of " + word, "occurrences of " + word);
  }

  std::string junction(const Term& term, bool negated) const {
    const bool conjunction = (term.op == Term::Op::all) != negated;
    if (term.operands.empty()) return conjunction ? "are over the alphabet" : "are in ∅";
    return english_list(nested(term.operands, negated), conjunction ? "and" : "or");
  }

  // Brackets keep an inner "and" apart from an outer "or".
  std::vector<std::string> nested(const std::vector<Term>& operands, bool negated) const {
    std::vector<std::string> phrases;
    for (const Term& operand : operands) {
      const Term* inner = &operand;
      while (inner->op == Term::Op::negation) inner = &inner->operands.front();
      const std::string phrase = describe(operand, negated);
      phrases.push_back(inner->operands.size() > 1 ? "(" + phrase + ")" : phrase);
    }
    return phrases;
  }
};

}  // namespace

std::string describe_term(const Term& term, const Alphabet& alphabet, std::string_view quote) {
  return TermDescriber{alphabet, quote}.describe(term, false);
}

}  // namespace deltahat
