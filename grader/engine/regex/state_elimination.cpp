// State elimination (Brzozowski and McCluskey, 1963): arcs are labelled with expressions, and each
// state in turn is replaced by an arc for every way through it, until one arc is left.
//
// The next state to go is the one whose removal adds the least text (Delgado and Morais,
// "Approximation to the smallest regular expression for a given regular language", 2004). It takes
// O(n³) operations on labels, but the result can be exponentially long: Limits::regex_size stops
// it.

#include <map>
#include <set>
#include <utility>

#include "grader/engine/operations.hpp"
#include "grader/engine/regex/pool.hpp"
#include "grader/engine/regex/regex.hpp"
#include "grader/engine/run.hpp"

namespace deltahat {
namespace {

class Eliminator {
 public:
  Eliminator(const Nfa& nfa, const Limits& limits, std::vector<Elimination>* steps)
      : budget_(limits, "Turning the automaton into an expression"),
        pool_(limits, budget_),
        steps_(steps),
        start_(nfa.size()),
        final_(nfa.size() + 1) {
    budget_.hold(std::uint64_t{nfa.size()} * bytes_per_vertex);
    vertices_.resize(nfa.size() + 2);
    // Without the states that no accepted word visits, every label ends up in the result.
    const auto reachable = reachable_states(nfa);
    const auto live = live_states(nfa);
    add_arc(start_, nfa.start(), RegexPool::empty_word);
    for (State state = 0; state < nfa.size(); ++state) {
      if (reachable[state] == 0) continue;
      if (nfa.is_accepting(state)) add_arc(state, final_, RegexPool::empty_word);
      for (const Move& move : nfa.moves(state)) {
        if (live[move.to] != 0) add_arc(state, move.to, pool_.symbol(move.symbol));
      }
    }
    for (State state = 0; state < nfa.size(); ++state) reschedule(state);
  }

  Regex run() {
    while (!schedule_.empty()) {
      const State state = schedule_.begin()->second;
      schedule_.erase(schedule_.begin());
      eliminate(state);
    }
    return pool_.tree(vertices_[start_].outgoing[final_]);
  }

 private:
  using Label = RegexPool::Id;

  static constexpr std::uint64_t bytes_per_vertex = 192;
  static constexpr std::uint64_t bytes_per_arc = 96;
  static constexpr std::uint64_t bytes_per_tree_node = 64;
  static constexpr std::uint64_t steps_per_arc = 300;

  struct Vertex {
    std::map<State, Label> outgoing;  // to other states
    std::set<State> incoming;
    Label loop = RegexPool::nothing;
    std::uint64_t outgoing_size = 0;
    std::uint64_t incoming_size = 0;
    std::uint64_t cost = 0;  // as it stands in the schedule
  };

  // Gives the arc's whole label.
  Label add_arc(State from, State to, Label label) {
    budget_.spend(steps_per_arc);
    if (from == to) return vertices_[from].loop = pool_.either(vertices_[from].loop, label);
    Label& whole = vertices_[from].outgoing[to];
    const bool is_new = vertices_[to].incoming.insert(from).second;
    if (is_new) budget_.hold(bytes_per_arc);
    const std::uint64_t before = is_new ? 0 : pool_.size(whole);
    whole = pool_.either(whole, label);
    vertices_[from].outgoing_size += pool_.size(whole) - before;
    vertices_[to].incoming_size += pool_.size(whole) - before;
    return whole;
  }

  Label take_arc(State from, State to) {
    const Label label = vertices_[from].outgoing.at(to);
    vertices_[from].outgoing.erase(to);
    vertices_[to].incoming.erase(from);
    vertices_[from].outgoing_size -= pool_.size(label);
    vertices_[to].incoming_size -= pool_.size(label);
    return label;
  }

  void reschedule(State state) {
    if (state >= start_) return;
    Vertex& vertex = vertices_[state];
    schedule_.erase({vertex.cost, state});
    const std::uint64_t ins = vertex.incoming.size();
    const std::uint64_t outs = vertex.outgoing.size();
    const std::uint64_t loop = vertex.loop == RegexPool::nothing ? 0 : pool_.size(vertex.loop);
    vertex.cost = ins * outs == 0 ? 0
                                  : vertex.incoming_size * (outs - 1) +
                                        vertex.outgoing_size * (ins - 1) + loop * (ins * outs - 1);
    schedule_.emplace(vertex.cost, state);
  }

  void eliminate(State state) {
    const std::set<State> sources = vertices_[state].incoming;
    const std::map<State, Label> exits = vertices_[state].outgoing;
    const Label loop = pool_.star(vertices_[state].loop);
    if (steps_ != nullptr) steps_->push_back({state});
    for (const State source : sources) {
      const Label entry = pool_.sequence(take_arc(source, state), loop);
      for (const auto& [target, exit] : exits) {
        record(source, target, add_arc(source, target, pool_.sequence(entry, exit)));
      }
    }
    for (const auto& exit : exits) take_arc(state, exit.first);
    for (const auto& exit : exits) reschedule(exit.first);
    for (const State source : sources) reschedule(source);
  }

  void record(State from, State to, Label label) {
    if (steps_ == nullptr) return;
    budget_.hold(pool_.size(label) * bytes_per_tree_node);
    steps_->back().changed.push_back({from, to, pool_.tree(label)});
  }

  Budget budget_;
  RegexPool pool_;
  std::vector<Elimination>* steps_;
  State start_;
  State final_;
  std::vector<Vertex> vertices_;
  std::set<std::pair<std::uint64_t, State>> schedule_;
};

}  // namespace

Regex nfa_to_regex(const Nfa& nfa, const Limits& limits, std::vector<Elimination>* steps) {
  return Eliminator(nfa, limits, steps).run();
}

}  // namespace deltahat
