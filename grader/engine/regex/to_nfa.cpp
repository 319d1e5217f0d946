// Thompson's construction ("Regular expression search algorithm", 1968), built from the top down
// so that only repeats need ε-moves.
//
// Each subexpression is laid between two given states, and adds no move into the first or out of
// the second; that is what lets alternatives share them. The automaton is linear in the size of the
// expression with its counted repeats written out.

#include <algorithm>
#include <utility>

#include "grader/engine/budget.hpp"
#include "grader/engine/regex/regex.hpp"
#include "grader/engine/regex/tokens.hpp"

namespace deltahat {
namespace {

class ThompsonBuilder {
 public:
  ThompsonBuilder(Symbol wildcard_symbols, const Limits& limits)
      : wildcard_symbols_(wildcard_symbols),
        limits_(limits),
        budget_(limits, "Turning the expression into an automaton") {}

  Nfa build(const Regex& regex, Symbol symbols) {
    const State start = new_state();
    const State end = new_state();
    lay(regex, start, end);
    std::vector<std::uint8_t> accepting(states_);
    accepting[end] = 1;
    return {symbols, start, std::move(accepting), edges_};
  }

 private:
  State new_state() {
    budget_.hold(sizeof(State));
    return states_++;
  }

  void link(State from, Symbol symbol, State to) {
    budget_.hold(sizeof(Edge) + sizeof(Move));
    edges_.push_back({from, symbol, to});
  }

  void lay(const Regex& regex, State from, State to) {
    if (regex.op != Regex::Op::sequence && ++size_ > limits_.regex_size) refuse_regex_size(limits_);
    switch (regex.op) {
      case Regex::Op::nothing: break;
      case Regex::Op::empty_word: link(from, epsilon, to); break;
      case Regex::Op::symbol: link(from, regex.symbol, to); break;
      case Regex::Op::any_symbol:
        for (Symbol symbol = 0; symbol < wildcard_symbols_; ++symbol) link(from, symbol, to);
        break;
      case Regex::Op::either:
        for (const Regex& operand : regex.operands) lay(operand, from, to);
        break;
      case Regex::Op::sequence: lay_sequence(regex.operands, from, to); break;
      case Regex::Op::repeat: lay_repeat(regex, from, to); break;
    }
  }

  void lay_sequence(const std::vector<Regex>& operands, State from, State to) {
    if (operands.empty()) link(from, epsilon, to);
    for (const Regex& operand : operands) {
      const State next = &operand == &operands.back() ? to : new_state();
      lay(operand, std::exchange(from, next), next);
    }
  }

  void lay_repeat(const Regex& regex, State from, State to) {
    const Regex& body = regex.operands.front();
    const bool loops = regex.at_most == Regex::unbounded;
    const std::uint32_t unrolled = loops ? std::max(regex.at_least, 1U) - 1 : regex.at_most;
    if (regex.at_least == 0 && !loops) link(from, epsilon, to);
    for (std::uint32_t copies = 1; copies <= unrolled; ++copies) {
      const State next = copies == regex.at_most ? to : new_state();
      lay(body, std::exchange(from, next), next);
      if (copies >= regex.at_least && next != to) link(next, epsilon, to);
    }
    if (!loops) return;
    // A starred body begins and ends in one state; one that must be read needs two.
    const State entry = new_state();
    const State exit = regex.at_least == 0 ? entry : new_state();
    link(from, epsilon, entry);
    lay(body, entry, exit);
    if (exit != entry) link(exit, epsilon, entry);
    link(exit, epsilon, to);
  }

  Symbol wildcard_symbols_;
  const Limits& limits_;
  Budget budget_;
  std::uint64_t size_ = 0;
  State states_ = 0;
  std::vector<Edge> edges_;
};

}  // namespace

Nfa regex_to_nfa(const Regex& regex, Symbol symbols, Symbol wildcard_symbols,
                 const Limits& limits) {
  return ThompsonBuilder(std::min(wildcard_symbols, symbols), limits).build(regex, symbols);
}

}  // namespace deltahat
