// Wrong answers in the manner of students, from tests/wrong-answers.
#include <map>

#include "grader/base/text.hpp"
#include "grader/formats/answer_file.hpp"
#include "grader/tests/judge/claims.hpp"
#include "grader/tests/support/scratch.hpp"
#include "grader/views/terminal.hpp"

namespace deltahat::test {
namespace {

const std::string wrong_answers = "grader/tests/wrong-answers/";

struct Shares {
  std::map<int, double> mended_by;  // at most so many changes
  double bare = 0;
};

Shares percentages_in(const std::string& file) {
  std::vector<Finding> ignored;
  std::vector<Verdict> verdicts;
  const Node tasks = read_document(contents_of(wrong_answers + file), {}, ignored);
  for (const Node& task : tasks.items) {
    const Node* kind = task.find("kind");
    const Judge judge(exercise_from("regex_syntax: posix\nkind: " + (kind ? kind->text : "regex") +
                                    "\nalphabet: [" +
                                    join(mapped(task.find("alphabet")->items, &Node::text), ", ") +
                                    "]\nlanguage: '" + task.find("model")->text + "'"),
                      {});
    const ReadContext context = judge.exercise().read_context({});
    for (const Node& attempt : task.find("wrong")->items) {
      const Answer answer =
          kind ? answer_from_document(attempt, context)
               : Answer{Expression{attempt.text, RegexSyntax::posix, {}, context.alphabet}};
      CAPTURE(attempt.place.line);
      verdicts.push_back(judge.judge(answer));
      REQUIRE(verdicts.back().status == Status::wrong);
      check_claims(judge, answer, verdicts.back());
    }
  }
  const auto percent = [&](const auto& test) {
    return 100.0 * static_cast<double>(count_if(verdicts, test)) /
           static_cast<double>(verdicts.size());
  };
  Shares shares{.bare = 100 - percent(is_explained)};
  for (const int most : {1, 2, 3}) {
    shares.mended_by[most] = percent(
        [&](const Verdict& each) { return changes_of(each) > 0 && changes_of(each) <= most; });
  }
  MESSAGE(file, ": ", verdicts.size(), " answers; mended ", shares.mended_by[1], "%, ",
          shares.mended_by[2], "%, ", shares.mended_by[3], "%; bare ", shares.bare, "%");
  return shares;
}

struct LookAlike {
  std::string name;
  double least, most;  // of 10 points
  std::string said;
};

}  // namespace

TEST_CASE("most attempts are mended, and nearly all are explained") {
  Shares expressions = percentages_in("expressions.yaml");
  CHECK(expressions.mended_by[1] >= 30);
  CHECK(expressions.mended_by[2] >= 50);
  CHECK(expressions.bare <= 10);
  CHECK(percentages_in("automata.yaml").bare <= 5);
}

TEST_CASE("each typical mistake is told what a teacher would say, on one screen") {
  const std::vector<LookAlike> cases = {
      {"bare-1-plus-as-union", 4, 5, "write union as `|`"},
      {"bare-2-forgets", 0, 1, "`x` and `yx` both lead to B"},
      {"bare-2-forgets", 0, 1, "4 states cannot be enough"},
      {"bare-3-no-loops", 0, 0, "accepts only `xyxy`, but the language is infinite"},
      {"bare-5-determinize", 2, 3, "C stands for two sets"},
      {"bare-5-determinize", 2, 3, "to {A, B, C} and to {A, C}"},
      {"high-1-dfa-accepts-all", 0, 2.5, "accepts every word"},
      {"high-3-universal-language", 0, 0, "exactly the words that end with `yx`"},
      {"high-4-listed-words", 0, 1, "It needs a star"},
      {"low-1-stray-star", 8, 8, "One change is enough. Look at how often `(xyy)*` may occur"},
      {"low-2-missing-star", 8, 8, "One change is enough. Look at how often `((x+y)(x+y))`"},
      {"low-3-accept-flags", 5, 5, "Every move is right"},
      {"mislead-1-start", 6.6, 6.6, "only the choice of accepting states is wrong"},
      {"mislead-2-bypass", 7.5, 7.5, "Look at where C goes on y"},
      {"mislead-3-other-syntax", 7.5, 7.5, "no word that starts with `x`"},
      {"mislead-4-piece-of-concat", 8, 8, "for the part before `yy`"},
      {"mislead-6-dot", 7.5, 7.5, "Look at what `.` matches"},
      {"mislead-7-group", 10, 10, "correct"}};
  for (const LookAlike& each : cases) {
    const std::string answer = contents_of(wrong_answers + each.name + "/answer.yaml");
    const Verdict verdict = judged(contents_of(wrong_answers + each.name + "/spec.yaml"), answer);
    const std::string text = verdict_text(verdict, {"answer.yaml", answer});
    INFO(each.name, "\n", text);
    CHECK(verdict.score >= each.least);
    CHECK(verdict.score <= each.most);
    CHECK(replace_all(text, "\n", " ").find(each.said) != std::string::npos);
    CHECK(text.find("did not fit") == std::string::npos);
  }
}

TEST_CASE("lesser remarks make way for a small screen, and are counted") {
  const std::string answer =
      "start: A\naccept: [B]\ntransitions:\n  A: {0: A, 1: B}\n  B: {1: B}\n  Z: {0: A}\n";
  const Verdict verdict = judged(no_11 + "max_states: 2", answer);
  const std::string text = verdict_text(verdict, {"answer.yaml", answer});
  CAPTURE(text);
  CHECK(split(text, '\n').size() <= 23);
  CHECK(text.find("the exercise allows at most 2") != std::string::npos);
  CHECK(replace_all(text, "\n", " ").find("more remarks did not fit") != std::string::npos);
  const std::string muddle =
      "start: A\naccept: [A, b]\ntransitions:\n  A: {0: A, 1: [B, C]}\n  B: {0: a, 1: C, 2: C}\n";
  CHECK(split(verdict_text(judged(no_11, muddle), {"answer.yaml", muddle}), '\n').size() <= 23);
  CHECK(verdict_text(verdict, {}, {}, SIZE_MAX).find("No word reaches Z") != std::string::npos);
}

}  // namespace deltahat::test
