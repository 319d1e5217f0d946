#include "grader/engine/determinize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/tests/judge/judging.hpp"

namespace deltahat::test {
namespace {

const std::string to_dfa = "kind: determinize\n" + given(a_to_f);
const std::string a_to_f_subsets = R"(start: {A}
accept: [{B,C,D,E}, {B,D}, {C,D}, {D}]
transitions:
  {A}: {0: {B,C,D,E}, 1: {B,D}}
  {B,C,D,E}: {0: {F}, 1: {C,D}}
  {B,D}: {1: {C}}
  {F}: {0: {D}}
  {C,D}: {1: {D}}
  {C}: {1: {D}}
)";

const std::string to_nfa = "kind: remove-epsilon\n" + given(a_to_f);
const std::string closed_before = R"(start: A
accept: [B, D, E]
transitions:
  A: {0: E, 1: B}
  B: {1: C}
  C: {1: D}
  E: {0: F, 1: [C, D]}
  F: {0: D}
)";

const std::string chain =
    "start: q0\naccept: [q3]\ntransitions:\n  q0: {a: q1}\n  q1: {ε: q2}\n  q2: {ε: q3}\n"
    "  q3: {a: q0}\n";

Machine subset_machine(const Machine& nfa) {
  const SubsetDfa subsets = determinize_with_sets(nfa.nfa(), {});
  std::vector<std::string> names;
  for (const StateSet& set : subsets.sets) names.push_back(nfa.show(set));
  return make_machine(Nfa(subsets.dfa), nfa.alphabet, names);
}

Judge judge_given(std::string_view kind, const Machine& machine) {
  Exercise exercise = exercise_from("kind: " + std::string(kind) + "\n" + given(a_to_f));
  exercise.alphabet = machine.alphabet;
  exercise.given = machine;
  return {exercise, {}};
}

}  // namespace

TEST_CASE("the engine's constructions are right, and any slip in one is wrong") {
  Dice dice(8);
  for (int trial = 0; trial < 60; ++trial) {
    CAPTURE(trial);
    const Machine nfa = random_nfa(4, 2, true, dice);
    const Judge subsets = judge_given("determinize", nfa);
    const Machine dfa = subset_machine(nfa);
    CHECK(subsets.judge(Answer{dfa}).status == Status::correct);
    if (dfa.size() > 1) {
      const Verdict verdict = subsets.judge(Answer{slipped(dfa, dice)});
      CHECK(verdict.status == Status::wrong);
      CHECK(codes(verdict).find("more-mistakes") == std::string::npos);
    }
    const Judge removal = judge_given("remove-epsilon", nfa);
    Machine plain = make_machine(remove_epsilon(nfa.nfa(), {}), nfa.alphabet, nfa.names);
    CHECK(removal.judge(Answer{plain}).status == Status::correct);
    plain.accepting[0] ^= 1;
    CHECK(removal.judge(Answer{plain}).status == Status::wrong);
  }
}

TEST_CASE("a subset table may have or omit ∅, and may have unreachable rows") {
  CHECK(judged(to_dfa, a_to_f_subsets).status == Status::correct);
  for (const std::string empty : {"∅", "'{}'", "dead", "Z"}) {
    const std::string rows =
        "  {D}: {else: " + empty + "}\n  " + empty + ": {else: " + empty + "}\n";
    CHECK(judged(to_dfa, a_to_f_subsets + rows).status == Status::correct);
  }
  CHECK(judged(to_dfa, a_to_f_subsets + "  {C,F}: {0: {D}, 1: {D}}").status == Status::correct);
  CHECK(judged(to_dfa, a_to_f_subsets + "  {C,F}: {0: {D}, 1: {C}}").status == Status::wrong);
  CHECK(codes(judged(to_dfa + "complete: true", a_to_f_subsets)).starts_with("incomplete"));
  CHECK(judged(to_dfa, with(a_to_f_subsets, "{F}: {0", "{F}: {x: {D}, 0")).status == Status::wrong);
}

TEST_CASE("sets may be run together, or stand in JFLAP's labels") {
  CHECK(judged(to_dfa,
               "{start: A, accept: [BCDE, BD, CD, D], transitions: {A: {0: BCDE, 1: BD}, "
               "BCDE: {0: F, 1: CD}, BD: {1: C}, F: {0: D}, CD: {1: D}, C: {1: D}}}")
            .status == Status::correct);
  const Exercise exercise = exercise_from("kind: determinize\n" + given(chain));
  for (const std::string label : {"1,2,3", "{q1, q2, q3}", "q3 q2 q1", "q1q2q3", "[Q1,Q2,Q3]"}) {
    Machine drawn = subset_machine(*exercise.given);
    drawn.names = {"q0", "q1"};
    drawn.state_sources = {{.label = "0"}, {.label = label}};
    CHECK(Judge(exercise, {}).judge(Answer{drawn}).status == Status::correct);
  }
}

TEST_CASE("a JFLAP file's running numbers are not taken for sets") {
  const std::string spec = "kind: determinize\n" + given(chain);
  const std::string drawing = R"(<structure><type>fa</type><automaton>
    <state id="0" name="q0"><label>0</label><initial/></state>
    <state id="1" name="q1"><label>1,2,3</label><final/></state>
    <transition><from>0</from><to>1</to><read>a</read></transition>
    <transition><from>1</from><to>0</to><read>a</read></transition>
    </automaton></structure>)";
  CHECK(judged(spec, drawing).status == Status::correct);
  CHECK(
      codes(judged(spec, with(drawing, "1,2,3", "1"))).starts_with("wrong-cell closure-not-taken"));
  const std::string bare = with(with(drawing, "<label>0</label>", ""), "<label>1,2,3</label>", "");
  CHECK(codes(judged(spec, bare)) == "not-a-set right-language");
}

TEST_CASE("a wrong cell is traced to its slip") {
  const auto slip = [](std::string_view from, std::string_view to) {
    return codes(judged(to_dfa, with(a_to_f_subsets, from, to)));
  };
  CHECK(slip("1: {B,D}}", "1: {B}}").starts_with("wrong-cell closure-not-taken"));
  CHECK(slip("1: {C,D}}", "1: {C}}").starts_with("wrong-cell moves-left-out"));
  CHECK(slip("{0: {F},", "{0: {C,D},").starts_with("wrong-cell wrong-column"));
  CHECK(slip("{0: {F},", "{0: {A},").starts_with("wrong-cell extra-state"));
  CHECK(slip("{0: {F},", "{0: {F,G},").starts_with("wrong-cell not-a-state"));
  CHECK(slip(", {D}]", "]").starts_with("wrong-accepting accepting-rule"));
  CHECK(slip("  {F}: {0: {D}}\n", "").starts_with("missing-row"));
  const std::string emptied = with(a_to_f_subsets, "  {F}: {0: {D}}\n", "  {F}: {}\n");
  CHECK(remark(judged(to_dfa, emptied), "missing-row").place.column == 3);
  CHECK(slip("start: {A}", "start: {F}").starts_with("wrong-start"));
  CHECK(codes(judged("kind: determinize\n" + given(chain),
                     "{start: {q0}, accept: [], transitions: {{q0}: {a: {q1,q2}}}}"))
            .starts_with("wrong-cell closure-one-step"));
}

TEST_CASE("bare names that follow the given moves are sets of one state") {
  const std::string unclosed = with(with(a_to_f, ", ε: D", ""), ", ε: [B, C]", "");
  CHECK(codes(judged(to_dfa, unclosed)).starts_with("wrong-cell closure-not-taken"));
  CHECK(codes(judged("kind: determinize\n" + given(with(a_to_f, "A: {0", "A: {ε: F, 0")), unclosed))
            .starts_with("wrong-start closure-not-taken"));
  CHECK(codes(judged(to_dfa, no_11_dfa)).starts_with("not-a-set"));
}

TEST_CASE("a wrong cell costs once, whatever follows from it") {
  const double alone = judged(to_dfa, with(a_to_f_subsets, "1: {C,D}}", "1: {C}}")).score;
  CHECK(alone == 8.5);
  const std::string unclosed = with(a_to_f_subsets, "1: {B,D}}", "1: {B}}");
  CHECK(judged(to_dfa, with(unclosed, "  {B,D}: {1: {C}}", "  {B}: {1: {C}}")).score == alone);
  CHECK(judged(to_dfa, unclosed).score == alone);
  CHECK(judged(to_dfa, a_to_f_subsets.substr(0, a_to_f_subsets.find("  {B,C,D,E}:"))).score < 2);
}

TEST_CASE("a right DFA without set names is right only where steps are not asked for") {
  const std::string plain =
      "{start: s, accept: [t, u, v, w], transitions: {s: {0: t, 1: u}, t: {0: x, 1: v}, "
      "u: {1: y}, x: {0: w}, v: {1: w}, y: {1: w}}}";
  CHECK(codes(judged(to_dfa, plain)) == "not-a-set right-language");
  CHECK(judged(to_dfa, plain).score == 5);
  CHECK(judged(to_dfa + "steps: false", plain).status == Status::correct);
}

TEST_CASE("ε-removal takes either convention, but not a mixture") {
  const std::string closed_after =
      with(closed_before, "{0: E, 1: B}", "{0: [B, C, D, E], 1: [B, D]}");
  CHECK(judged(to_nfa, closed_before).status == Status::correct);
  CHECK(judged(to_nfa, closed_after).status == Status::correct);
  CHECK(judged(to_nfa, with(closed_after, "accept: [B, D, E]", "accept: [D]")).status ==
        Status::correct);
  const std::string mixed = with(closed_before, "1: B}", "1: [B, D]}");
  CHECK(codes(judged(to_nfa, mixed)) == "wrong-cell mixed-conventions right-language");
  CHECK(judged(to_nfa + "steps: false", mixed).status == Status::correct);
}

TEST_CASE("ε-removal names the first wrong entry") {
  const Verdict cell = judged(to_nfa, with(closed_before, "1: [C, D]", "1: C"));
  CHECK(remark(cell, "wrong-cell").place.line == 7);
  CHECK(remark(cell, "moves-left-out").message.starts_with("The move of C on 1 is left out."));
  CHECK(cell.score == 6);
  CHECK(remark(judged(to_nfa, with(closed_before, "[B, D, E]", "[B, D]")), "wrong-accepting")
            .message == "E should be accepting.");
  CHECK(codes(judged(to_nfa, closed_before + "  G: {0: A}")).starts_with("other-states"));
  CHECK(codes(judged(to_nfa, with(closed_before, "B: {1", "B: {ε: D, 1")))
            .starts_with("epsilon-move"));
  CHECK(judged(to_nfa, with(closed_before, "B: {1", "B: {x: D, 1")).status == Status::wrong);
  CHECK(judged(to_nfa, with(with(a_to_f, ", ε: D", ""), ", ε: [B, C]", "")).score == 0);
}

}  // namespace deltahat::test
