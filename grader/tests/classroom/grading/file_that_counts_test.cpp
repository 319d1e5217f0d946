#include <doctest/doctest.h>

#include "grader/tests/classroom/course.hpp"

namespace deltahat::test {
namespace {

// Ann's two uploads to Canvas.
Files older_and_newer(classroom::NamedFile older, classroom::NamedFile newer) {
  return {{"ann_1_10_" + older.name, older.bytes}, {"ann_1_11_" + newer.name, newer.bytes}};
}

TEST_CASE("paperwork, drafts and templates never displace an answer") {
  for (const std::string name : {"README.md", "template.yaml", "q1_old.yaml", "q1draft2.yaml"}) {
    const std::string fence = name == "README.md" ? "```" : "";
    const auto keyed = [&](const std::string& answer) {
      return classroom::NamedFile{name, fence + "\nexercise: q1\n" + answer + fence};
    };
    const Graded worse(older_and_newer({"q1.yaml", right_answer}, keyed(wrong_answer)));
    CHECK(worse.outcomes() == "ann (1): correct missing");
    CHECK(worse.flagged() == "");
    const Graded better(older_and_newer({"q1.yaml", wrong_answer}, keyed(right_answer)));
    CHECK(better.outcomes() == "ann (1): wrong missing");
    CHECK(better.flagged().starts_with("ann_1_11_" + name));
  }
  CHECK(Graded({{"ann/old/q1.yaml", wrong_answer}, {"ann/q1.yaml", right_answer}}).outcomes() ==
        "ann: correct missing");
  CHECK(Graded(right_answers({"ann/q1_old.yaml"})).outcomes() == "ann: correct missing");
  CHECK(Graded({{"Jo Old/Jo Old_q1.yaml", wrong_answer}, {"Jo Old/q1.yaml", right_answer}})
            .outcomes() == "Jo Old: undecided missing");
}

TEST_CASE("a better file that is superseded is flagged, unless it is an earlier copy") {
  const Graded renamed(
      older_and_newer({"q1.yaml", right_answer}, {"q1_scratch.yaml", wrong_answer}));
  CHECK(renamed.outcomes() == "ann (1): wrong missing");
  CHECK(renamed.flagged() == "ann_1_10_q1.yaml superseded");
  CHECK(Graded(older_and_newer({"q1.yaml", right_answer}, {"Q1-1.yaml", wrong_answer})).flagged() ==
        "");
  CHECK(Graded(older_and_newer({"q1.yaml", wrong_answer}, {"q1_fixed.yaml", right_answer}))
            .flagged() == "");
}

TEST_CASE("text that cannot be read is flagged, unless every answer is right") {
  const Graded graded(older_and_newer({"q1.yaml", wrong_answer}, {"q1.txt", "?? ??"}));
  CHECK(graded.outcomes() == "ann (1): wrong missing");
  CHECK(graded.flagged() == "ann_1_11_q1.txt not-an-answer");
  CHECK(Graded(older_and_newer({"q1.txt", "?? ??"}, {"q1.yaml", wrong_answer})).flagged() ==
        "ann_1_10_q1.txt not-an-answer");
  CHECK(Graded(older_and_newer({"q1.yaml", right_answer}, {"q1_notes.txt", "?? ??"}),
               {homework({"q1"})})
            .flagged() == "");
}

TEST_CASE("a score settles the files of its exercise, and no others") {
  const Files files{{"ann/q1.yaml", right_answer},
                    {"ann/q1.txt", wrong_answer},
                    {"ann/q1 and q2.yaml", right_answer}};
  const std::string header = "student,exercise,score\n";
  CHECK(Graded(files, {.overrides = header + "ann,q1,10\n"}).flagged() ==
        "ann/q1 and q2.yaml ambiguous");
  CHECK(Graded(files, {.overrides = header + "ann,q1,10\nann,q2,0\n"}).flagged() == "");
}

}  // namespace
}  // namespace deltahat::test
