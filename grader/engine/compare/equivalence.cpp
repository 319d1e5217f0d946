// Chooses how to search. Each stage is tried only when the ones before it have spent about as much
// as it is likely to cost, so an easy question never pays for the machinery of a hard one.

#include "grader/engine/compare/equivalence.hpp"

#include <algorithm>

#include "grader/engine/compare/pair_search.hpp"
#include "grader/engine/compare/race.hpp"
#include "grader/engine/determinize.hpp"

namespace deltahat {
namespace {

using Method = Race::Method;

constexpr std::string_view comparing = "Comparing the automata";

// Two DFAs as one: the right one's states are numbered after the left one's.
struct TwoDfas {
  const Dfa& left;
  const Dfa& right;

  Symbol symbols() const { return left.symbols; }
  State next(State state, Symbol symbol) const {
    if (state < left.size()) return left.next(state, symbol);
    return left.size() + right.next(state - left.size(), symbol);
  }
  bool is_accepting(State state) const {
    return (state < left.size() ? left.accepting[state] : right.accepting[state - left.size()]) !=
           0;
  }
};

std::optional<Word> compare_dfas(const Dfa& left, const Dfa& right, Relation relation,
                                 const Limits& limits) {
  Budget budget(limits, comparing);
  TwoDfas both{left, right};
  PairSearch search(both, left.start, left.size() + right.start, relation, budget);
  while (!search.is_done()) search.advance();
  return search.witness();
}

std::uint64_t bulk(const Nfa& nfa) { return std::uint64_t{nfa.size()} + nfa.edge_count(); }

Rivals merged(const Rivals& rivals, Budget& budget) {
  return merge_bisimilar(rivals, budget.steps_left() / 4, budget);
}

std::optional<Word> run_alone(Method method, const Rivals& rivals, Relation relation,
                              Budget& budget) {
  Course course(rivals, budget);
  Race race(relation, budget);
  race.enter(method, course);
  race.run();
  return race.witness();
}

std::optional<Word> run_race(const Rivals& rivals, Relation relation, Budget& budget) {
  Course course(rivals, budget);
  std::optional<Course> saturated_course;
  Race race(relation, budget);
  // The plain search for inclusion has no union-find, and seldom wins.
  const bool inclusion = relation == Relation::inclusion;
  if (inclusion) race.enter(Method::antichains, course, 3);
  race.enter(Method::plain, course, inclusion ? 1 : 8);
  race.enter(Method::congruence, course, 3);

  // What simulation will cost is not known beforehand, so it gets ever larger allowances.
  for (std::uint64_t steps = bulk(rivals.nfa) * (20 + rivals.nfa.size() / 32);; steps *= 4) {
    if (race.run(steps)) return race.witness();
    const auto saturated = saturate(rivals, std::min(2 * steps, budget.steps_left() / 4), budget);
    if (!saturated) continue;
    if (saturated->nfa.edge_count() > rivals.nfa.edge_count()) {
      race.withdraw_last();
      race.enter(Method::congruence, saturated_course.emplace(*saturated, budget), 3);
    }
    race.run();
    return race.witness();
  }
}

std::optional<Word> run_automatic(const Rivals& rivals, Relation relation, Budget& budget) {
  std::optional<Word> witness;
  const auto settles = [&](Method method, const Rivals& automata, std::uint64_t steps) {
    Course course(automata, budget);
    Race race(relation, budget);
    race.enter(method, course);
    const bool finished = race.run(steps);
    if (finished) witness = race.witness();
    return finished;
  };
  if (settles(Method::plain, rivals, 10'000 + 20 * bulk(rivals.nfa))) return witness;
  const Rivals reduced = merged(without_epsilon(rivals), budget);
  // Where congruence wins by far, it has won before the plain search could fill its tables.
  if (settles(Method::congruence, reduced, 500'000)) return witness;
  return run_race(reduced, relation, budget);
}

std::optional<Word> run_antichains(Rivals rivals, Relation relation, Budget& budget) {
  auto forth = run_alone(Method::antichains, rivals, Relation::inclusion, budget);
  if (relation == Relation::inclusion) return forth;
  std::swap(rivals.left, rivals.right);
  const auto back = run_alone(Method::antichains, rivals, Relation::inclusion, budget);
  if (!forth || !back) return forth ? forth : back;
  if (forth->size() != back->size()) return forth->size() < back->size() ? forth : back;
  return std::min(forth, back);
}

std::optional<Word> run_saturated(const Rivals& rivals, Relation relation, Budget& budget) {
  const auto saturated = saturate(rivals, budget.steps_left() / 2, budget);
  return run_alone(Method::congruence, saturated ? *saturated : rivals, relation, budget);
}

std::optional<Word> compare_nfas(const Nfa& left, const Nfa& right, Relation relation,
                                 const Limits& limits, Strategy strategy) {
  if (strategy == Strategy::automatic && relation == Relation::equivalence &&
      left.is_deterministic() && right.is_deterministic()) {
    return compare_dfas(determinize(left, limits), determinize(right, limits), relation, limits);
  }
  Budget budget(limits, comparing);
  budget.hold((bulk(left) + bulk(right)) * 2 * sizeof(Move));  // for the copies that follow
  const Rivals rivals = rivals_of(left, right);
  switch (strategy) {
    case Strategy::automatic: break;
    case Strategy::race: return run_race(merged(without_epsilon(rivals), budget), relation, budget);
    case Strategy::plain: return run_alone(Method::plain, rivals, relation, budget);
    case Strategy::bisimulation:
      return run_alone(Method::plain, merged(rivals, budget), relation, budget);
    case Strategy::antichains: return run_antichains(merged(rivals, budget), relation, budget);
    case Strategy::congruence:
      return run_alone(Method::congruence, merged(rivals, budget), relation, budget);
    case Strategy::simulation: return run_saturated(merged(rivals, budget), relation, budget);
  }
  return run_automatic(rivals, relation, budget);
}

}  // namespace

std::optional<Word> shortest_outside(const Nfa& left, const Nfa& right, const Limits& limits,
                                     Strategy strategy) {
  return compare_nfas(left, right, Relation::inclusion, limits, strategy);
}

std::optional<Word> shortest_difference(const Nfa& left, const Nfa& right, const Limits& limits,
                                        Strategy strategy) {
  return compare_nfas(left, right, Relation::equivalence, limits, strategy);
}

std::optional<Word> shortest_outside(const Dfa& left, const Dfa& right, const Limits& limits) {
  return compare_dfas(left, right, Relation::inclusion, limits);
}

std::optional<Word> shortest_difference(const Dfa& left, const Dfa& right, const Limits& limits) {
  return compare_dfas(left, right, Relation::equivalence, limits);
}

}  // namespace deltahat
