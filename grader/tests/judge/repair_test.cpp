#include "grader/base/ranges.hpp"
#include "grader/engine/compare/equivalence.hpp"
#include "grader/engine/determinize.hpp"
#include "grader/engine/minimize.hpp"
#include "grader/engine/run.hpp"
#include "grader/judge/repair/canonical.hpp"
#include "grader/tests/judge/judging.hpp"

namespace deltahat::test {
namespace {

struct Wanted {
  Dfa language;
  std::string_view kind;
  bool complete;

  bool met_by(const Machine& machine) const {
    const Nfa nfa = machine.nfa();
    if (kind == "dfa" && !nfa.is_deterministic()) return false;
    if ((kind == "nfa" && nfa.has_epsilon()) || (complete && !nfa.is_complete())) return false;
    return !shortest_difference(determinize(nfa, {}), language, {});
  }
};

// Tries every change, in every order.
bool within_changes(Machine& machine, const Wanted& wanted, int changes) {
  if (wanted.met_by(machine)) return true;
  if (changes == 0) return false;
  const Machine before = machine;
  const auto works = [&] {
    const bool found = within_changes(machine, wanted, changes - 1);
    machine.start = before.start;
    machine.accepting = before.accepting;
    machine.edges = before.edges;
    return found;
  };
  for (State state = 0; state < before.size(); ++state) {
    machine.start = state;
    if (works()) return true;
    machine.accepting[state] ^= 1;
    if (works()) return true;
    for (State from = 0; from < before.size(); ++from) {
      for (const Symbol symbol : {Symbol{0}, Symbol{1}, epsilon}) {
        if (symbol == epsilon && wanted.kind != "enfa") continue;
        machine.edges.push_back({from, symbol, state});
        if (works()) return true;
      }
    }
    for (std::size_t i = 0; i < before.edges.size(); ++i) {
      machine.edges[i].to = state;
      if (works()) return true;
    }
  }
  for (const Edge& edge : before.edges) {
    std::erase(machine.edges, edge);
    if (works()) return true;
  }
  return false;
}

int changes_claimed(const Verdict& verdict) { return verdict.repair ? changes_of(verdict) : 4; }

bool keeps_every_move(const Verdict& verdict) {
  return verdict.repair && remark(verdict, "repair-place").message.starts_with("Every move");
}

Machine model_of_kind(std::string_view kind, State states, Dice& dice) {
  if (kind == "dfa") return random_minimal_dfa(states, 2, dice);
  while (true) {
    Machine model = random_nfa(states, 2, kind == "enfa", dice);
    if (minimal_dfa(model.nfa(), {}).size() > 1) return model;
  }
}

}  // namespace

TEST_CASE("a repair works, and trying every change finds none that is smaller") {
  Dice dice(1);
  int of_several = 0;
  for (int trial = 0; trial < 90; ++trial) {
    const std::string_view kind = trial % 3 == 0 ? "dfa" : trial % 3 == 1 ? "nfa" : "enfa";
    const bool complete = trial % 6 == 0;
    const Machine model = model_of_kind(kind, 3, dice);
    // Some answers are unrelated, partial or of a looser kind.
    Machine answer =
        trial % 4 == 0 ? random_nfa(3, 2, true, dice) : slipped(slipped(model, dice), dice);
    answer.edges = answer.nfa().edges();
    const Wanted wanted{minimal_dfa(model.nfa(), {}), kind, complete};
    const Verdict verdict = judge_for(model, kind, complete).judge(Answer{answer});
    CAPTURE(trial);
    REQUIRE((verdict.status == Status::correct) == wanted.met_by(answer));
    if (verdict.status == Status::correct) continue;
    if (verdict.repair) CHECK(wanted.met_by(edited(answer, *verdict.repair)));
    if (keeps_every_move(verdict)) continue;  // which is preferred to a new start
    const int claimed = changes_claimed(verdict);
    CHECK_FALSE(within_changes(answer, wanted, std::min(claimed - 1, 2)));
    of_several += claimed > 1 ? 1 : 0;
  }
  CHECK(of_several > 20);
}

TEST_CASE("up to three slips are undone by no more changes than that") {
  Dice dice(2);
  for (int trial = 0; trial < 180; ++trial) {
    const std::string_view kind = trial % 3 == 0 ? "dfa" : trial % 3 == 1 ? "nfa" : "enfa";
    const int slips = 1 + trial / 3 % 3;
    const Machine model = model_of_kind(kind, 4 + dice.below(3), dice);
    Machine answer = model;
    for (int i = 0; i < slips; ++i) answer = slipped(answer, dice);
    const Judge judge = judge_for(model, kind);
    const Verdict verdict = judge.judge(Answer{answer});
    if (verdict.status == Status::correct) continue;
    CAPTURE(trial);
    REQUIRE(changes_claimed(verdict) <= slips);
    CHECK(judge.judge(Answer{edited(answer, *verdict.repair)}).status == Status::correct);
  }
}

TEST_CASE("one slip is found in large machines too") {
  Dice dice(3);
  for (const State states : {63U, 64U, 200U, 300U}) {
    const Machine model = random_dfa(states, 2, dice);
    const Judge judge = judge_for(model, states == 64 ? "nfa" : "dfa");
    Verdict verdict;
    while (verdict.status != Status::wrong) verdict = judge.judge(Answer{slipped(model, dice)});
    CHECK(changes_claimed(verdict) == 1);
  }
}

TEST_CASE("each kind of edit is found, and named as the contract names it") {
  CHECK(repair_text(judged(no_11, with(no_11_dfa, "1: C}\n  C", "1: B}\n  C"))) ==
        "send B on 1 to C");
  CHECK(repair_text(judged(no_11, with(no_11_dfa, "[A, B]", "[A]"))) == "make B accepting");
  CHECK(repair_text(judged(no_11, with(no_11_dfa, "[A, B]", "[A, B, C]"))) ==
        "make C not accepting");
  CHECK(repair_text(judged(no_11, with(no_11_dfa, "start: A", "start: B"))) == "start in A");
  CHECK(repair_text(judged(no_11, with(no_11_dfa, "B: {0: A, ", "B: {"))) ==
        "add a move from B on 0 to A");
  CHECK(repair_text(judged(no_11, with(no_11_dfa, "B: {0: A, ", "B: {0: [A, C], "))) ==
        "remove the move from B on 0 to C");
  CHECK(repair_text(judged("kind: dfa\nalphabet: [a, b]\nlanguage: {words: [ε, a, ab]}",
                           "{start: A, accept: [A, B], transitions: {A: {a: B}}}")) ==
        "add a state called new; add a move from B on b to new; make new accepting");
}

TEST_CASE("of equally small repairs, none keeps more states in use") {
  Dice dice(8);
  const auto in_use = [](const Machine& machine) {
    return count_if(reachable_states(machine.nfa()), [](std::uint8_t reached) { return reached; });
  };
  int with_a_choice = 0;
  for (int trial = 0; trial < 2000; ++trial) {
    const Machine model = random_dfa(4, 2, dice);
    if (minimal_dfa(model.nfa(), {}).size() == 1) continue;
    const Machine answer = slipped(model, dice);
    const Verdict verdict = judge_for(model, "dfa").judge(Answer{answer});
    if (verdict.status == Status::correct || keeps_every_move(verdict)) continue;
    const Machine repaired = edited(answer, *verdict.repair);
    CAPTURE(trial);
    CHECK(in_use(repaired) >= in_use(model));
    with_a_choice += repaired.nfa().edges() != model.nfa().edges() ? 1 : 0;
  }
  CHECK(with_a_choice > 5);
}

TEST_CASE("where every move is right, the accepting states change and the start stays") {
  const std::string spec =
      "kind: dfa\nalphabet: [a, b]\n"
      "language: {all: [{count: {of: a, mod: 2, is: 0}}, {count: {of: b, mod: 2, is: 1}}]}";
  const Verdict verdict =
      judged(spec,
             "{start: ee, accept: [oe], transitions: {ee: {a: oe, b: eo}, oe: {a: ee, b: oo}, "
             "eo: {a: oo, b: ee}, oo: {a: eo, b: oe}}}");
  CHECK(repair_text(verdict) == "make oe not accepting; make eo accepting");
  CHECK(verdict.score == 8);
}

TEST_CASE("an arrow with many symbols is one change") {
  const std::string spec = "kind: dfa\nalphabet: [a-z]\nlanguage: {ends_with: g}";
  const Verdict verdict =
      judged(spec, "{start: A, accept: [G], transitions: {A: {g: G, else: A}, G: {else: G}}}");
  CHECK(changes_claimed(verdict) == 1);
  CHECK(verdict.repair->size() == 25);
  CHECK(remark(verdict, "repair-place").message ==
        "One change is enough. Look at the moves from G.");
}

TEST_CASE("the canonical order sees through names, also where states look alike") {
  Dice dice(4);
  Machine cycles = random_dfa(13, 1, dice);
  cycles.accepting.assign(13, 1);
  cycles.edges.clear();
  for (State i = 0; i < 12; ++i) {
    cycles.edges.push_back({0, 0, 1 + i});
    cycles.edges.push_back({1 + i, 0, 1 + (i < 6 ? (i + 1) % 6 : i / 3 * 3 + (i + 1) % 3)});
  }
  for (int trial = 0; trial < 200; ++trial) {
    const Machine machine =
        trial < 20 ? cycles : random_nfa(2 + dice.below(9), 1 + trial % 2, true, dice);
    CHECK(same_but_for_names(machine.nfa(), shuffled(machine, dice).nfa()));
    Machine other = machine;
    other.accepting[0] ^= 1;
    CHECK_FALSE(same_but_for_names(machine.nfa(), other.nfa()));
  }
}

}  // namespace deltahat::test
