#include <doctest/doctest.h>

#include "grader/tests/classroom/course.hpp"

namespace deltahat::test {
namespace {

TEST_CASE("the student's name may follow the exercise") {
  for (const std::string front : {"", "hw1_", "Homework 1 ", "cs301_", "all/hw1_"}) {
    const Graded graded(
        right_answers({front + "q1_Ann Sample.yaml", front + "q2_Ann Sample_final.yaml",
                       front + "q1_Bo.yaml", front + "q2.yaml"}));
    CHECK(graded.outcomes() == "Ann Sample: correct correct; Bo: correct missing");
    CHECK(graded.flagged() == front + "q2.yaml no-student");
    CHECK(graded.findings().ends_with("names-behind") == (front == "cs301_"));
  }
}

TEST_CASE("other words after the exercise name nobody") {
  const Graded graded(right_answers({"Ann_q1_evens.yaml", "Ann_q2_odds.yaml", "Bo_q1_parity.yaml",
                                     "Bo_q1_final.yaml", "q1_key.yaml"}));
  CHECK(graded.ids() == "Ann Bo");
  CHECK(graded.flagged() == "q1_key.yaml no-student");
  CHECK(graded.findings() == "");
  CHECK(Graded(right_answers({"Ann_q1.yaml", "Bo_q1.yaml", "cs1_q1_Cy.yaml", "cs1_q1_Di.yaml"}))
            .findings() == "cs1_q1_Cy.yaml shared-name");
}

TEST_CASE("one student's spellings are joined or reported") {
  const Graded varied(right_answers({"Ann Lee_q1.yaml", "Ann Lee_hw1_q2.yaml", "Lee Ann_q3.yaml"}),
                      {homework({"q1", "q2", "q3"})});
  CHECK(varied.outcomes() == "Ann Lee: correct correct correct");
  CHECK(varied.findings() == "Lee Ann_q3.yaml names-joined");

  for (const char* other : {"Lee Ann_q1.yaml", "Ann Lee automata_q2.yaml", "Ann_q2.yaml"}) {
    const Graded apart(right_answers({"Ann Lee_q1.yaml", other}));
    CHECK(apart.grades.students.size() == 2);
    CHECK(apart.findings().ends_with("similar-names"));
  }
  CHECK(Graded(right_answers({"Ann Lee_q1.yaml", "Ann_q1.yaml"})).findings() == "");
}

TEST_CASE("archives among loose files are students too, but a loose file among folders is not") {
  Files files = right_answers({"Ann_q1.yaml", "Bo_q1.yaml", "Cy_q1.yaml"});
  files.push_back({"Di.zip", classroom::write_zip(right_answers({"automata/q1.yaml"}))});
  CHECK(Graded(files).ids() == "Ann Bo Cy Di");
  files.push_back({"Ann_q2.zip", classroom::write_zip(right_answers({"dfa.yaml"}))});
  CHECK(Graded(files).outcomes() ==
        "Ann: correct correct; Bo: correct missing; Cy: correct missing; Di: correct missing");
  CHECK(Graded(right_answers({"ann/q1.yaml", "bo/q1.yaml", "model_q1.yaml"})).flagged() ==
        "model_q1.yaml no-student");
}

}  // namespace
}  // namespace deltahat::test
