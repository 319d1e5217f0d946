#include <doctest/doctest.h>

#include "grader/tests/classroom/course.hpp"

namespace deltahat::test {
namespace {

TEST_CASE("each folder is a section or not by itself, and every section is named") {
  const Graded small(right_answers({"late/di/q1.yaml", "sec1/ann/q1.yaml", "sec1/bo/q1.yaml"}));
  CHECK(small.ids() == "ann bo di");
  CHECK(small.findings(Severity::note) == "late section; sec1 section");
  CHECK(small.findings() == "");

  const Graded unnamed(
      right_answers({"x/ann/q1.yaml", "x/bo/q1.yaml", "x/cy/q1.yaml", "y/di/q1.yaml"}));
  CHECK(unnamed.ids() == "ann bo cy di");
  CHECK(unnamed.findings() == "y section");

  CHECK(Graded(right_answers({"ann/q1.yaml", "bo/q1.yaml", "late/cy/q1.yaml", "late/di/q2.yaml"}))
            .ids() == "ann bo cy di");
  CHECK(Graded(right_answers({"solutions/q1.yaml", "all/ann/q1.yaml", "all/bo/q1.yaml"})).ids() ==
        "ann bo solutions");
  CHECK(Graded(right_answers(
                   {"sec1/Ann_q1.yaml", "sec1/Bo_q1.yaml", "sec2/Cy_q1.yaml", "sec2/Di_q1.yaml"}))
            .ids() == "Ann Bo Cy Di");
  CHECK(
      Graded(right_answers({"q1/ann/q1.yaml", "q1/bo/q1.yaml", "q2/ann/q2.yaml", "q2/bo/q2.yaml"}))
          .outcomes() == "ann: correct correct; bo: correct correct");
}

TEST_CASE("sections are found by exercise keys too") {
  Files files;
  for (const std::string folder : {"x/a", "x/b", "y/c", "y/d"}) {
    files.push_back({folder + "/answer.yaml", "exercise: q1\n" + right_answer});
  }
  CHECK(Graded(files).ids() == "a b c d");
}

TEST_CASE("namesakes in two sections are graded apart, with a warning") {
  const Graded graded(right_answers(
      {"sec1/ann/q1.yaml", "sec1/wei/q1.yaml", "sec2/cy/q1.yaml", "sec2/wei/q1.yaml"}));
  CHECK(graded.ids() == "ann cy sec1/wei sec2/wei");
  CHECK(graded.findings() == "sec2/wei/q1.yaml shared-id");
}

TEST_CASE("students' own subfolders raise no alarm") {
  const std::vector<std::vector<std::string>> classes{
      {"ann/dfa/q1.yaml", "ann/resubmit/q1.yaml", "bo/Homework/q1.yaml",
       "bo/Homework fixed/q1.yaml"},
      {"ann/automata/q1.yaml", "bo/theory/q1.yaml"},
      {"ann/easy/q1.yaml", "ann/hard/q2.yaml", "bo/easy/q1.yaml", "bo/hard/q2.yaml"},
      {"Downloads/hw1/ann/q1.yaml", "Downloads/hw1/bo/q1.yaml"}};
  for (const auto& names : classes) {
    const Graded graded(right_answers(names));
    CHECK(graded.ids() == "ann bo");
    CHECK(graded.grades.findings.empty());
    CHECK(graded.flagged() == "");
  }
  CHECK(Graded(right_answers({"ann/hw1/q1.yaml", "ann/hw1/q2.yaml"})).ids() == "ann");
}

TEST_CASE("a guess either way is reported") {
  CHECK(Graded(right_answers({"ann/automata/q1.yaml"})).findings() == "ann section");
  CHECK(Graded(right_answers({"ann/a/q1.yaml", "ann/b/q1.yaml", "bo/c/q1.yaml", "bo/d/q1.yaml"}))
            .findings() == "ann section; bo section");
  const Graded merged(right_answers({"ann/q1.yaml", "extra/bo/q1.yaml", "extra/cy/q1.yaml"}));
  CHECK(merged.ids() == "ann extra");
  CHECK(merged.flagged() == "extra/cy/q1.yaml duplicate");
  CHECK(Graded(right_answers({"x/Ann_q1.yaml", "x/Bo_q1.yaml", "x/Cy_q1.yaml", "y/Di_q1.yaml"}))
            .flagged() == "x/Bo_q1.yaml duplicate; x/Cy_q1.yaml duplicate");
  CHECK(Graded(right_answers(
                   {"sec1/Ann_q1.yaml", "sec1/Wei_q1.yaml", "sec2/Cy_q1.yaml", "sec2/Wei_q1.yaml"}))
            .findings() == "sec2/Wei_q1.yaml shared-name");
}

}  // namespace
}  // namespace deltahat::test
