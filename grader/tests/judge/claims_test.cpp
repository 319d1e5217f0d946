#include "grader/tests/judge/claims.hpp"

#include <map>

#include "grader/base/text.hpp"
#include "grader/views/terminal.hpp"

namespace deltahat::test {
namespace {

const std::vector<std::string> claim_terms = {
    "{contains: 01}",
    "{not: {contains: 11}}",
    "{ends_with: 10}",
    "{count: {of: 1, mod: 2, is: 0}}",
    "{count: {of: 0, at_least: 2}}",
    "{length: {at_most: 2}}",
    "{symbol_at: {position: -2, is: 1}}",
    "{number: {base: 2, mod: 3, is: 0}}",
    "{all: [{starts_with: 0}, {not: {ends_with: 0}}]}",
    "{any: [{length: 1}, {starts_with: 1}]}",
    "{concat: [{star: {words: [0]}}, {reverse: {ends_with: 1}}]}"};

struct Survey {
  std::map<std::string, int> said;
  int wrong = 0, bare = 0;

  void take(const Judge& judge, const Answer& answer) {
    const Verdict verdict = judge.judge(answer);
    if (verdict.status != Status::wrong) return;
    check_claims(judge, answer, verdict);
    ++wrong;
    bare += is_explained(verdict) ? 0 : 1;
    int diagnoses = 0;
    for (const Remark& each : verdict.remarks) {
      ++said[name_of(each.finding.code)];
      diagnoses += each.level == Feedback::full && each.finding.code != Code::repair_place ? 1 : 0;
    }
    CHECK(diagnoses <= 1);
    const Verdict told = restricted(verdict, Feedback::counterexample);
    CHECK(told.repaired_regex.empty());
    for (const Finding& finding : findings_of(told)) {
      CHECK((finding.facts.empty() || name_of(finding.code).starts_with("wrongly-")));
    }
    CHECK(split(verdict_text(verdict, {}), '\n').size() <= 23);
  }

  // Or the property would hold for want of claims.
  void expect(std::initializer_list<const char*> wanted) {
    CHECK(20 * bare <= wrong);
    for (const std::string code : wanted) CHECK_MESSAGE(said[code] > 0, code, " was never said");
  }
};

Judge judge_of_term(const std::string& kind, std::size_t trial) {
  return {exercise_from("alphabet: [0, 1]\nregex_syntax: posix\nkind: " + kind +
                        "\nlanguage: " + claim_terms[trial % claim_terms.size()]),
          {}};
}

}  // namespace

TEST_CASE("all that is said of a random wrong automaton is true") {
  Dice dice(21);
  Survey survey;
  for (State trial = 0; trial < 900; ++trial) {
    const std::string kind = trial % 3 == 0 ? "dfa" : trial % 3 == 1 ? "nfa" : "enfa";
    const Symbol symbols = trial % 4 == 1 ? 3 : 2;
    const Judge judge = trial % 2 == 0
                            ? judge_of_term(kind, trial)
                            : judge_for(random_dfa(2 + dice.below(5), symbols, dice), kind);
    const State states = 2 + dice.below(5);
    CAPTURE(trial);
    survey.take(judge, Answer{kind == "dfa" ? random_dfa(states, symbols, dice)
                                            : random_nfa(states, symbols, kind == "enfa", dice)});
  }
  survey.expect({"state-forgets", "prefix-never-accepted", "prefix-always-accepted", "no-loop",
                 "other-language", "misread-task", "never-accepted", "repair-place"});
}

TEST_CASE("a claim that is too costly to decide leaves room for another") {
  Dice dice(23);
  const Judge judge = judge_for(random_dfa(400, 2, dice), "dfa");
  CHECK(codes(judge.judge(Answer{random_dfa(400, 2, dice)})).find("state-forgets") !=
        std::string::npos);
}

TEST_CASE("all that is said of a random wrong expression is true") {
  Dice dice(22);
  Survey survey;
  for (std::uint32_t trial = 0; trial < 600; ++trial) {
    const Symbol symbols = trial % 6 == 1 ? 3 : 2;
    const std::string model = random_expression(3 + dice.below(7), symbols, dice);
    const Judge judge = trial % 3 == 0 ? judge_of_term("regex", trial)
                                       : Judge(expression_exercise(model, symbols), {});
    const std::string text =
        trial % 3 == 0
            ? model
            : slipped(trial % 3 == 1 ? model : slipped(model, symbols, dice), symbols, dice);
    CAPTURE(model);
    CAPTURE(text);
    survey.take(judge, Answer{Expression{text, RegexSyntax::posix, {}, judge.exercise().alphabet}});
  }
  survey.expect({"prefix-never-accepted", "prefix-always-accepted", "no-loop", "other-language",
                 "never-accepted", "always-accepted", "wrong-exactly-on", "wrong-only-on",
                 "only-epsilon", "repair-place"});
}

}  // namespace deltahat::test
