#include "grader/engine/run.hpp"

#include <algorithm>
#include <utility>

#include "grader/base/ranges.hpp"

namespace deltahat {
namespace {

// Takes steps in time that depends on the sets, however large the automaton is.
class Simulator {
 public:
  explicit Simulator(const Nfa& nfa) : nfa_(nfa), included_(nfa.size()) {}

  // The next three give a closed set in no particular order.
  StateSet close(const StateSet& states) {
    for (const State state : states) include(state);
    return take_closure();
  }
  StateSet start() { return close({nfa_.start()}); }
  StateSet step(const StateSet& states, Symbol symbol) {
    if (symbol >= nfa_.symbols()) return {};
    for (const State state : states) {
      for (const Move& move : nfa_.moves(state, symbol)) include(move.to);
    }
    return take_closure();
  }

 private:
  void include(State state) {
    if (std::exchange(included_[state], 1) == 0) found_.push_back(state);
  }

  StateSet take_closure() {
    for (std::size_t i = 0; nfa_.has_epsilon() && i < found_.size(); ++i) {
      for (const Move& move : nfa_.moves(found_[i], epsilon)) include(move.to);
    }
    for (const State state : found_) included_[state] = 0;
    return std::exchange(found_, {});
  }

  const Nfa& nfa_;
  std::vector<std::uint8_t> included_;
  StateSet found_;
};

StateSet ascending(StateSet states) {
  std::sort(states.begin(), states.end());
  return states;
}

}  // namespace

StateSet closure(const Nfa& nfa, const StateSet& states) {
  return ascending(Simulator(nfa).close(states));
}

StateSet step(const Nfa& nfa, const StateSet& states, Symbol symbol) {
  return ascending(Simulator(nfa).step(states, symbol));
}

bool any_accepting(const Nfa& nfa, const StateSet& states) {
  return any_of(states, [&](State state) { return nfa.is_accepting(state); });
}

std::vector<StateSet> trace(const Nfa& nfa, const Word& word) {
  Simulator simulator(nfa);
  std::vector<StateSet> sets{ascending(simulator.start())};
  for (const Symbol symbol : word) sets.push_back(ascending(simulator.step(sets.back(), symbol)));
  return sets;
}

bool accepts(const Nfa& nfa, const Word& word) {
  Simulator simulator(nfa);
  StateSet states = simulator.start();
  for (const Symbol symbol : word) states = simulator.step(states, symbol);
  return any_accepting(nfa, states);
}

std::vector<std::uint8_t> reachable_states(const Nfa& nfa) {
  std::vector<std::uint8_t> reached(nfa.size());
  std::vector<State> queue{nfa.start()};
  reached[nfa.start()] = 1;
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Move& move : nfa.moves(queue[i])) {
      if (std::exchange(reached[move.to], 1) == 0) queue.push_back(move.to);
    }
  }
  return reached;
}

}  // namespace deltahat
