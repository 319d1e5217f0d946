#include <algorithm>
#include <numeric>

#include "grader/engine/minimize.hpp"
#include "grader/tests/judge/judging.hpp"

namespace deltahat::test {
namespace {

Machine bare_machine(State states, Symbol symbols, Dice& dice) {
  Machine machine;
  for (Symbol symbol = 0; symbol < symbols; ++symbol) machine.alphabet.add(std::to_string(symbol));
  for (State state = 0; state < states; ++state) {
    machine.names.push_back("q" + std::to_string(state));
    machine.accepting.push_back(static_cast<std::uint8_t>(dice.below(2)));
  }
  return machine;
}

template <class Item>
void mix(std::vector<Item>& items, Dice& dice) {
  for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[dice.below(i)]);
}

void edit_move(Machine& machine, const Edit& edit) {
  const Edge edge{machine.find_state(edit.from).value(),
                  machine.alphabet.find(edit.symbol).value_or(epsilon),
                  machine.find_state(edit.to).value()};
  if (edit.op == Edit::Op::redirect) {
    std::erase_if(machine.edges, [&](const Edge& old) {
      return old.from == edge.from && old.symbol == edge.symbol;
    });
  }
  if (edit.op == Edit::Op::remove) {
    std::erase(machine.edges, edge);
  } else {
    machine.edges.push_back(edge);
  }
}

}  // namespace

std::uint32_t Dice::below(std::size_t bound) {
  state_ = state_ * 6364136223846793005 + 1442695040888963407;
  return static_cast<std::uint32_t>((state_ >> 33) % bound);
}

Machine random_dfa(State states, Symbol symbols, Dice& dice) {
  Machine machine = bare_machine(states, symbols, dice);
  for (State state = 0; state < states; ++state) {
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      machine.edges.push_back({state, symbol, dice.below(states)});
    }
  }
  return machine;
}

Machine random_minimal_dfa(State states, Symbol symbols, Dice& dice) {
  while (true) {
    Machine machine = random_dfa(states, symbols, dice);
    if (minimal_dfa(machine.nfa(), {}).size() == states) return machine;
  }
}

Machine random_nfa(State states, Symbol symbols, bool epsilon_moves, Dice& dice) {
  Machine machine = bare_machine(states, symbols, dice);
  for (State i = 0; i < states * symbols + 1; ++i) {
    const Symbol symbol = epsilon_moves && dice.below(4) == 0 ? epsilon : dice.below(symbols);
    machine.edges.push_back({dice.below(states), symbol, dice.below(states)});
  }
  machine.edges = machine.nfa().edges();
  return machine;
}

Machine slipped(Machine machine, Dice& dice) {
  const std::size_t part = dice.below(machine.edges.size() + machine.size());
  if (part < machine.edges.size()) {
    State& target = machine.edges[part].to;
    target = (target + 1 + dice.below(machine.size() - 1)) % machine.size();
  } else {
    machine.accepting[part - machine.edges.size()] ^= 1;
  }
  return machine;
}

Machine shuffled(const Machine& machine, Dice& dice) {
  std::vector<State> number(machine.size());
  std::iota(number.begin(), number.end(), 0);
  mix(number, dice);
  Machine other = machine;
  other.start = number[machine.start];
  for (State state = 0; state < machine.size(); ++state) {
    other.names[number[state]] = "s" + std::to_string(dice.below(100)) + machine.names[state];
    other.accepting[number[state]] = machine.accepting[state];
  }
  for (Edge& edge : other.edges) edge = {number[edge.from], edge.symbol, number[edge.to]};
  mix(other.edges, dice);
  return other;
}

Machine edited(Machine machine, const std::vector<Edit>& edits) {
  for (const Edit& edit : edits) {
    if (edit.op == Edit::Op::new_state) {
      machine.names.push_back(edit.state);
      machine.accepting.push_back(0);
    } else if (edit.op == Edit::Op::start) {
      machine.start = machine.find_state(edit.state).value();
    } else if (edit.state.empty()) {
      edit_move(machine, edit);
    } else {
      machine.accepting[machine.find_state(edit.state).value()] = edit.op == Edit::Op::accept;
    }
  }
  return machine;
}

Judge judge_for(const Machine& model, std::string_view kind, bool complete) {
  Exercise exercise =
      exercise_from("{language: ε, alphabet: [a], kind: " + std::string(kind) + "}");
  exercise.alphabet = model.alphabet;
  exercise.points = 100;
  exercise.complete = complete;
  exercise.language = {.op = Term::Op::automaton, .automaton = std::make_shared<Nfa>(model.nfa())};
  return {exercise, {}};
}

}  // namespace deltahat::test
