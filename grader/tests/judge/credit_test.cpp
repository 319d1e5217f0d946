#include "grader/base/text.hpp"
#include "grader/engine/words.hpp"
#include "grader/tests/judge/judging.hpp"
#include "grader/views/spec_text.hpp"

namespace deltahat::test {
namespace {

// Of the wrong answers alone: a slip that does no harm would flatter the mean.
struct MeanScore {
  double sum = 0;
  int count = 0;

  void add(const Verdict& verdict) {
    if (verdict.status == Status::correct) return;
    CHECK(verdict.score <= 90);
    sum += verdict.score;
    ++count;
  }
  double value() const { return sum / count; }
};

const std::string doubled_no_11 =
    "start: A\naccept: [A, B, D]\ntransitions:\n  A: {0: D, 1: B}\n  B: {0: A, 1: C}\n"
    "  C: {0: E, 1: C}\n  D: {0: A, 1: B}\n  E: {0: C, 1: E}\n";

std::vector<std::string> specs_for_machines() {
  const std::string language = "alphabet: [0, 1]\nlanguage: {not: {contains: '11'}}\n";
  return {"kind: dfa\n" + language,
          "kind: nfa\n" + language,
          "kind: enfa\n" + language,
          "kind: regex\n" + language,
          "kind: dfa\nalphabet: [0, 1]\nlanguage: {length: {at_least: 1}}\n",
          "kind: determinize\n" + given(a_to_f),
          "kind: determinize\nsteps: false\n" + given(a_to_f),
          "kind: remove-epsilon\n" + given(a_to_f),
          "kind: remove-epsilon\nsteps: false\n" + given(a_to_f),
          "kind: minimize\n" + given(doubled_no_11)};
}

}  // namespace

TEST_CASE("one slip keeps most of the credit, three keep less, and a stranger gets little") {
  for (const Symbol symbols : {1U, 2U, 3U}) {
    Dice dice(symbols);
    MeanScore one, three, unrelated;
    for (State trial = 0; trial < 200; ++trial) {
      const State states = 4 + trial % 4;
      const Machine model = random_minimal_dfa(states, symbols, dice);
      const Judge judge = judge_for(model, "dfa");
      one.add(judge.judge(Answer{slipped(model, dice)}));
      three.add(judge.judge(Answer{slipped(slipped(slipped(model, dice), dice), dice)}));
      unrelated.add(judge.judge(Answer{random_dfa(states, symbols, dice)}));
    }
    MESSAGE(symbols, " symbols: ", one.value(), ", ", three.value(), ", ", unrelated.value());
    CHECK(one.value() >= 65);
    CHECK(three.value() <= one.value() - 15);
    CHECK(unrelated.value() <= 12);
  }
}

TEST_CASE("one slip in an expression keeps most of the credit, and a stranger gets little") {
  for (const Symbol symbols : {2U, 3U}) {
    Dice dice(symbols);
    MeanScore one, unrelated;
    for (std::uint32_t trial = 0; trial < 200; ++trial) {
      const std::uint32_t leaves = 3 + trial % 6;
      const std::string model = random_expression(leaves, symbols, dice);
      const Exercise exercise = expression_exercise(model, symbols);
      one.add(judged_expression(exercise, slipped(model, symbols, dice)));
      unrelated.add(judged_expression(exercise, random_expression(leaves, symbols, dice)));
    }
    MESSAGE(symbols, " symbols: ", one.value(), ", ", unrelated.value());
    CHECK(one.value() >= 60);
    CHECK(unrelated.value() <= 15);
  }
}

TEST_CASE("accepting every word earns a quarter at most, and so does a stranger to that language") {
  Dice dice(9);
  MeanScore stranger;
  const Judge everything(
      exercise_from("{kind: enfa, alphabet: [0, 1], language: (0+1)*, points: 100}"), {});
  for (State trial = 0; trial < 100; ++trial) {
    const Machine model = random_minimal_dfa(2 + trial % 5, 2, dice);
    Machine lax = model;
    lax.accepting.assign(lax.size(), 1);
    CHECK(judge_for(model, "dfa").judge(Answer{lax}).score <= 25);
    stranger.add(everything.judge(Answer{random_nfa(2 + trial % 5, 2, true, dice)}));
  }
  CHECK(stranger.value() <= 5);
}

TEST_CASE("an expression that is one change from right beats a list of the short words") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"0*1", "00*1"},
      {"(01)*", "01"},
      {"0+", "0"},
      {"[01]*11[01]*", "[01]*(11)*[01]*"},
      {"[01]([01][01])*", "[01]([01][01])"}};
  for (const auto& each : cases) {
    const Exercise exercise = expression_exercise(each.first, 2);
    const Verdict near = judged_expression(exercise, each.second);
    REQUIRE(changes_of(near) > 0);
    const Dfa language = compile_term(*exercise.language, exercise.alphabet, {});
    for (const std::size_t count : {3U, 4U, 7U, 30U}) {
      const std::string list =
          join(mapped(first_words(language, count),
                      [&](const Word& word) { return exercise.alphabet.show(word); }),
               "|");
      CAPTURE(list);
      CHECK(judged_expression(exercise, list).score < near.score);
    }
  }
}

TEST_CASE("renaming and reordering states changes no score") {
  Dice dice(5);
  for (State trial = 0; trial < 100; ++trial) {
    const std::string_view kind = trial % 2 == 0 ? "dfa" : "enfa";
    const State states = 3 + trial % 5;
    const Machine model =
        kind == "dfa" ? random_dfa(states, 2, dice) : random_nfa(states, 2, true, dice);
    const Judge judge = judge_for(model, kind);
    const Machine answer = slipped(slipped(slipped(model, dice), dice), dice);
    const Verdict first = judge.judge(Answer{answer});
    const Verdict second = judge.judge(Answer{shuffled(answer, dice)});
    CHECK(first.score == second.score);
    CHECK(first.credit_reason == second.credit_reason);
    CHECK(first.language_key == second.language_key);
  }
}

TEST_CASE("nor does it where the repair search runs out of budget in some orders and not others") {
  Dice dice(13);
  const Machine model = random_dfa(60, 2, dice);
  const Machine answer = slipped(slipped(slipped(model, dice), dice), dice);
  const Judge judge = judge_for(model, "dfa");
  const double first = judge.judge(Answer{shuffled(answer, dice)}).score;
  for (int order = 0; order < 3; ++order)
    CHECK(judge.judge(Answer{shuffled(answer, dice)}).score == first);
}

TEST_CASE("answers that show no work get nothing") {
  for (const std::string& spec : specs_for_machines()) {
    CAPTURE(spec);
    for (const char* answer :
         {"{start: A, accept: [A], transitions: {A: {0: A, 1: A}}}",
          "{start: A, accept: [], transitions: {A: {0: A, 1: A}}}",
          "{start: A, accept: [], transitions: {A: {}}}",
          "{start: '{A}', accept: ['{A}'], transitions: {'{A}': {else: '{A}'}}}", "regex: (0+1)*",
          "regex: ∅"}) {
      CAPTURE(std::string(answer));
      const Verdict verdict = judged(spec, answer);
      CHECK(verdict.status == Status::wrong);
      CHECK(verdict.score == 0);
    }
    const Verdict starter = judged(spec, starter_text(exercise_from(spec)));
    CHECK(starter.status == Status::missing);
    CHECK(starter.score == 0);
  }
}

TEST_CASE("a given automaton handed back gets nothing, however it is disguised") {
  Dice dice(6);
  std::vector<std::string> specs = specs_for_machines();
  specs.push_back(no_11 + given(with(no_11_dfa, "[A, B]", "[A]")));
  specs.push_back("kind: regex\nlanguage: {not: {contains: '11'}}\n" + given(no_11_dfa));
  for (const std::string& spec : specs) {
    const Exercise exercise = exercise_from(spec);
    if (!exercise.given) continue;
    CAPTURE(spec);
    Machine padded = *exercise.given;
    padded.names.emplace_back("spare");
    padded.accepting.push_back(0);
    padded.state_sources.emplace_back();
    for (const Machine& answer : {*exercise.given, shuffled(*exercise.given, dice), padded}) {
      const Verdict verdict = Judge(exercise, {}).judge(Answer{answer});
      CHECK(verdict.status == Status::wrong);
      CHECK(verdict.score == 0);
    }
  }
}

TEST_CASE("agreement on short or on most words is not mistaken for understanding") {
  CHECK(judged("kind: dfa\nalphabet: [0, 1]\nlanguage: {words: ['0110']}",
               "{start: A, accept: [B], transitions: {A: {0: B}}}")
            .score == 0);
  CHECK(judged("kind: dfa\nalphabet: [0, 1]\nlanguage: {regex: (01)*}", "regex: ε").score < 1);

  // Even parity of 1s up to length 4, and odd parity from then on.
  std::string parity = "start: e0\naccept: [e0, e1, e2, e3, e4, o5]\ntransitions:\n";
  for (int length = 0; length <= 5; ++length) {
    const std::string rows = "  e#: {0: e+, 1: o+}\n  o#: {0: o+, 1: e+}\n";
    parity += replace_all(replace_all(rows, "#", std::to_string(length)), "+",
                          std::to_string(std::min(length + 1, 5)));
  }
  const Verdict verdict =
      judged("kind: dfa\nalphabet: [0, 1]\nlanguage: {count: {of: 1, mod: 2, is: 0}}", parity);
  CHECK(verdict.wrongly_accepted->word == "00001");
  CHECK(verdict.score == 3.3);
}

TEST_CASE("the worked examples of docs/credit.md hold") {
  const Verdict slip = judged(no_11, with(no_11_dfa, "[A, B]", "[A]"));
  CHECK(slip.score == 7.5);
  CHECK(slip.credit_reason ==
        "It earns 75% because it is one change from a right answer (in a machine this small, a "
        "change costs 1/4).");
  const std::string regex = with(no_11, "dfa", "regex");
  CHECK(judged(regex, "regex: (0+10)*").score == 8);
  CHECK(judged(regex, "regex: 0*+1*").credit_reason ==
        "It earns 7% because on words of up to 12 symbols, those it accepts overlap the language "
        "by 20%, and those it rejects overlap the rest by 63%.");
  CHECK(judged(no_11, with(no_11_dfa, "B: {0: A, 1: C}", "B: {0: A, 1: B}")).score == 2.5);
  CHECK(judged(no_11 + "max_states: 3", doubled_no_11).score == 7);
  CHECK(judged("kind: minimize\n" + given(doubled_no_11),
               with(with(doubled_no_11, "0: E, 1: C", "0: C, 1: C"), "  E: {0: C, 1: E}\n", ""))
            .score == 4);
}

TEST_CASE("a spec can ask for all or nothing") {
  const std::string spec = no_11 + "partial_credit: false";
  const Verdict verdict = judged(spec, with(no_11_dfa, "[A, B]", "[A]"));
  CHECK(verdict.score == 0);
  CHECK(verdict.repair.has_value());
  CHECK(judged(spec, no_11_dfa).score == 10);
}

TEST_CASE("rounding never lifts a wrong answer over 90%") {
  const std::string spec = "kind: words\nalphabet: [0]\nlanguage: {regex: 0*}\naccepted: 20\n";
  std::string answer = "accepted:\n";
  for (std::size_t length = 1; length < 20; ++length)
    answer += "- " + std::string(length, '0') + "\n";
  CHECK(judged(spec, answer).score == 9);
  CHECK(judged(spec + "points: 0.05", answer).score == 0.04);
}

}  // namespace deltahat::test
