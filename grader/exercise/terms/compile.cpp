// A term's DFA, built from the inside out and minimised at each level.

#include <cstdlib>
#include <map>
#include <utility>

#include "grader/engine/determinize.hpp"
#include "grader/engine/minimize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/exercise/terms/term.hpp"

namespace deltahat {
namespace {

// Keeps of a count only what a Bound can tell apart: the count itself up to the largest number
// that the bound names, and from there its remainder.
class BoundCounter {
 public:
  explicit BoundCounter(const Bound& bound)
      : bound_(bound),
        threshold_(bound.at_most ? std::uint64_t{*bound.at_most} + 1 : bound.at_least) {}

  std::uint64_t size() const { return threshold_ + bound_.mod; }
  std::uint64_t reduce(std::uint64_t count) const {
    return count < threshold_ ? count : threshold_ + (count - threshold_) % bound_.mod;
  }
  bool holds(std::uint64_t count) const {
    return count >= bound_.at_least && (!bound_.at_most || count <= *bound_.at_most) &&
           count % bound_.mod == bound_.is;
  }

 private:
  Bound bound_;
  std::uint64_t threshold_;
};

class TermCompiler {
 public:
  TermCompiler(const Alphabet& alphabet, const Limits& limits)
      : alphabet_(alphabet), symbols_(alphabet.size()), limits_(limits) {}

  Dfa compile(const Term& term) { return minimize(build(term)); }

 private:
  Dfa build(const Term& term) {
    using Op = Term::Op;
    switch (term.op) {
      case Op::regex:
      case Op::automaton: return subsets(*term.automaton);
      case Op::words: return trie(term.words);
      case Op::contains:
        return term.word.empty() ? all_words(symbols_) : occurrences(term.word, {.at_least = 1});
      case Op::starts_with: return prefix(term.word);
      case Op::ends_with: return suffix(term.word);
      case Op::length: return length(term.bound);
      case Op::count: return occurrences(term.word, term.bound);
      case Op::symbol_at: return symbol_at(term.position, term.word.front());
      case Op::number: return number(term.base, term.bound);
      case Op::all: return combine(term.operands, Combine::both, all_words(symbols_));
      case Op::any: return combine(term.operands, Combine::either, empty_language(symbols_));
      case Op::concat: return concatenation(term.operands);
      case Op::negation: return complement(build(term.operands.front()));
      case Op::star: return subsets(star(Nfa(compile(term.operands.front()))));
      case Op::reverse: break;
    }
    return subsets(reverse(Nfa(compile(term.operands.front()))));
  }

  // One budget covers the whole term, so that many large parts cannot add up without bound.
  void spend(std::uint64_t states) {
    constexpr std::uint64_t symbols_per_unit = 8;
    spent_ += states * (1 + symbols_ / symbols_per_unit);
    if (spent_ / 2 <= limits_.states) return;
    throw LimitReached(Code::too_many_states,
                       "This language needs more than {} states. --max-states raises "
                       "the limit.",
                       limits_.states);
  }

  template <class Next, class Accepts>
  Dfa tabulate(std::uint64_t size, const Next& next, const Accepts& accepts) {
    spend(size);
    Dfa dfa{.symbols = symbols_};
    for (std::uint64_t state = 0; state < size; ++state) {
      dfa.accepting.push_back(accepts(state) ? 1 : 0);
      for (Symbol symbol = 0; symbol < symbols_; ++symbol) {
        dfa.table.push_back(static_cast<State>(next(state, symbol)));
      }
    }
    return dfa;
  }

  Dfa subsets(const Nfa& nfa) {
    Dfa dfa = determinize(nfa, limits_);
    spend(dfa.size());
    return dfa;
  }

  Dfa trie(const std::vector<Word>& words) {
    std::map<std::pair<State, Symbol>, State> children;
    std::vector<Edge> edges;
    std::vector<std::uint8_t> accepting(1);
    for (const Word& word : words) {
      State state = 0;
      for (const Symbol symbol : word) {
        const auto fresh = static_cast<State>(accepting.size());
        const auto [child, added] = children.try_emplace({state, symbol}, fresh);
        if (added) {
          edges.push_back({state, symbol, fresh});
          accepting.push_back(0);
        }
        state = child->second;
      }
      accepting[state] = 1;
    }
    return subsets(Nfa(symbols_, 0, std::move(accepting), edges));
  }

  Dfa prefix(const Word& word) {
    const std::uint64_t found = word.size();
    const auto next = [&](std::uint64_t matched, Symbol symbol) {
      if (matched >= found) return matched;
      return symbol == word[matched] ? matched + 1 : found + 1;
    };
    return tabulate(found + 2, next, [&](std::uint64_t matched) { return matched == found; });
  }

  // The Knuth-Morris-Pratt automaton: state i has just read the word's first i symbols.
  Dfa suffix(const Word& word) {
    Dfa dfa = tabulate(
        word.size() + 1, [](std::uint64_t, Symbol) { return 0; },
        [&](std::uint64_t matched) { return matched == word.size(); });
    State fallback = 0;
    for (State matched = 0; matched < dfa.size(); ++matched) {
      const std::size_t row = std::size_t{matched} * symbols_;
      for (Symbol symbol = 0; symbol < symbols_; ++symbol) {
        dfa.table[row + symbol] = dfa.next(fallback, symbol);
      }
      if (matched == word.size()) break;
      fallback = dfa.next(fallback, word[matched]);
      dfa.table[row + word[matched]] = matched + 1;
    }
    return dfa;
  }

  Dfa length(const Bound& bound) {
    const BoundCounter counter(bound);
    return tabulate(
        counter.size(), [&](std::uint64_t count, Symbol) { return counter.reduce(count + 1); },
        [&](std::uint64_t count) { return counter.holds(count); });
  }

  Dfa occurrences(const Word& word, const Bound& bound) {
    const Dfa matcher = suffix(word);
    const BoundCounter counter(bound);
    const std::uint64_t width = matcher.size();
    const auto next = [&](std::uint64_t state, Symbol symbol) {
      const State matched = matcher.next(static_cast<State>(state % width), symbol);
      return counter.reduce(state / width + matcher.accepting[matched]) * width + matched;
    };
    return tabulate(counter.size() * width, next,
                    [&](std::uint64_t state) { return counter.holds(state / width); });
  }

  Dfa symbol_at(std::int32_t position, Symbol wanted) {
    const auto yes = static_cast<std::uint64_t>(std::abs(position));
    const auto next = [&](std::uint64_t read, Symbol symbol) {
      if (read >= yes) return read;
      return read + 1 < yes || symbol == wanted ? read + 1 : yes + 1;
    };
    Dfa forwards = tabulate(yes + 2, next, [&](std::uint64_t state) { return state == yes; });
    return position > 0 ? forwards : subsets(reverse(Nfa(forwards)));
  }

  Dfa number(std::uint32_t base, const Bound& bound) {
    std::vector<std::optional<std::uint32_t>> digits;
    for (const std::string& name : alphabet_.names()) digits.push_back(digit_value(name, base));
    const BoundCounter counter(bound);
    const std::uint64_t dead = counter.size();
    const auto next = [&](std::uint64_t value, Symbol symbol) {
      if (value == dead || !digits[symbol]) return dead;
      return counter.reduce(value * base + *digits[symbol]);
    };
    return tabulate(dead + 1, next,
                    [&](std::uint64_t value) { return value != dead && counter.holds(value); });
  }

  Dfa combine(const std::vector<Term>& operands, Combine how, Dfa result) {
    for (const Term& operand : operands) {
      result = product(minimize(result), compile(operand), how, limits_);
      spend(result.size());
    }
    return result;
  }

  Dfa concatenation(const std::vector<Term>& operands) {
    Dfa result = trie({Word{}});
    for (const Term& operand : operands) {
      result = subsets(concatenate(Nfa(minimize(result)), Nfa(compile(operand))));
    }
    return result;
  }

  const Alphabet& alphabet_;
  Symbol symbols_;
  const Limits& limits_;
  std::uint64_t spent_ = 0;
};

}  // namespace

Dfa compile_term(const Term& term, const Alphabet& alphabet, const Limits& limits) {
  return TermCompiler(alphabet, limits).compile(term);
}

}  // namespace deltahat
