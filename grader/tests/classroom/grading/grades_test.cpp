#include <doctest/doctest.h>

#include <chrono>

#include "grader/classroom/handout/packing.hpp"
#include "grader/classroom/reports/common_mistakes.hpp"
#include "grader/classroom/reports/outputs.hpp"
#include "grader/formats/write.hpp"
#include "grader/tests/classroom/course.hpp"
#include "grader/tests/support/scratch.hpp"

namespace deltahat::test {
namespace {

const std::string overrides_header = "student,exercise,score,file,comment,late\n";

TEST_CASE("the newest resubmission counts, even if it is worse") {
  const Graded canvas(
      {{"ann_1_99_q1.yaml", right_answer}, {"ann_LATE_1_100_q1-1.yaml", wrong_answer}});
  CHECK(canvas.outcomes() == "ann (1): wrong missing late");
  CHECK(canvas.unmatched() == "ann_1_99_q1.yaml superseded");

  CHECK(Graded({{"ann/q1 (10).yaml", wrong_answer},
                {"ann/q1 (9).yaml", right_answer},
                {"ann/q1.yaml", right_answer}})
            .outcomes() == "ann: wrong missing");

  CHECK(Graded({{"ann/no-11.yaml", right_answer}, {"ann/no-11-1.yaml", wrong_answer}},
               {homework({"no-11"})})
            .outcomes() == "ann: wrong");

  const Scratch scratch;
  const std::string older = scratch.write("ann/z_q1.yaml", right_answer);
  scratch.write("ann/q1.yaml", wrong_answer);
  last_write_time(std::filesystem::path(older),
                  std::filesystem::last_write_time(older) - std::chrono::hours(1));
  CHECK(Graded(scratch.path(), {}).unmatched() == "ann/z_q1.yaml superseded");
}

TEST_CASE("a newer file that cannot be read counts, and the instructor is told") {
  const Graded graded({{"ann_1_10_q1.yaml", right_answer}, {"ann_1_11_q1-1.yaml", "start: ["}});
  CHECK(graded.outcomes() == "ann (1): invalid missing");
  CHECK(graded.grades.students[0].unmatched.at(0).needs_attention);
}

TEST_CASE("two files of one age are left to the instructor only if the grade depends on it") {
  const Graded graded({{"ann/q1.yaml", right_answer},
                       {"ann/q1.txt", wrong_answer},
                       {"ann/q2.yaml", right_answer},
                       {"ann/q2.txt", right_answer}});
  CHECK(graded.outcomes() == "ann: undecided correct");
  CHECK(graded.unmatched() == "ann/q1.txt ambiguous; ann/q1.yaml ambiguous; ann/q2.yaml duplicate");
  CHECK(grades_csv(graded.grades).find("ann,ann,no,undecided,10,0,10,20,\"total is provisional") !=
        std::string::npos);
}

TEST_CASE("a starter, a picture, a backup or a spec never displaces an answer") {
  Files workspace = classroom::exercise_files(homework());
  workspace.push_back({"answers/q1.yaml", "exercise: q1\n" + untouched});
  workspace.push_back({"answers/q2.yaml", "exercise: q2\n" + untouched});
  const Graded graded({{"ann_1_10_q1.txt", wrong_answer},
                       {"ann_1_11_q1.pdf", "%PDF-1.4\n"},
                       {"ann_1_12_q1.yaml~", right_answer},
                       {"ann_1_14_q1.yaml", ""},
                       {"ann_1_13_all.zip", classroom::write_zip(workspace)}});
  CHECK(graded.outcomes() == "ann (1): wrong missing");
  CHECK(graded.flagged() == "ann_1_11_q1.pdf not-an-answer");
}

TEST_CASE("the exercise key goes before the name") {
  const Graded graded({{"ann/mine.yaml", "exercise: Q02\n" + right_answer},
                       {"bo/q1.yaml", "exercise: q2\n" + right_answer},
                       {"cy/q1.yaml", "exercise: q1\n" + right_answer},
                       {"cy/q2.yaml", "exercise: q1\n" + wrong_answer},
                       {"di/q1.yaml", "exercise: q7\n" + right_answer}});
  CHECK(graded.outcomes() ==
        "ann: missing correct; bo: missing correct; cy: correct missing; di: missing missing");
  CHECK(graded.unmatched() == "cy/q2.yaml conflicting-key; di/q1.yaml unknown-exercise");
  CHECK(graded.grades.findings.at(0).file == "bo/q1.yaml");

  Setting titled;
  titled.assignment.exercises[0].title = "Ends in 1";
  CHECK(Graded({{"ann/a.yaml", "exercise: ends in 1\n" + right_answer},
                {"ann/b.yaml", "exercise: exercises/q2.yaml\n" + wrong_answer}},
               titled)
            .outcomes() == "ann: correct wrong");
}

TEST_CASE("prose is no key, and a table's title counts only where the name says nothing") {
  const std::string table = "Exercise: Q 2\n\n     0 1\n-> A A B\n*  B A B\n";
  const Graded graded({{"ann/q1.yaml", right_answer + "explanation: |\n  exercise: remember\n"},
                       {"bo/mine.txt", table},
                       {"cy/q1.txt", table}});
  CHECK(graded.outcomes() == "ann: correct missing; bo: missing correct; cy: correct missing");
}

TEST_CASE("on Canvas, q1-1 may be a second upload of q1") {
  const Graded graded({{"ann_1_10_q1.yaml", wrong_answer},
                       {"ann_1_11_q1-1.yaml", right_answer},
                       {"bo_2_12_q1-1.yaml", right_answer}},
                      {homework({"q1", "q1-1"})});
  CHECK(graded.outcomes() == "ann (1): wrong correct; bo (2): missing missing");
  CHECK(graded.unmatched() == "bo_2_12_q1-1.yaml ambiguous");
}

TEST_CASE("identical answers are judged once") {
  const Graded graded(
      {{"ann/q1.yaml", wrong_answer}, {"ann/q2.yaml", wrong_answer}, {"bo/Q1.yaml", wrong_answer}});
  const auto& students = graded.grades.students;
  CHECK(students[0].results[0].judgement == students[1].results[0].judgement);
  CHECK(students[0].results[1].verdict().exercise == "q2");
}

TEST_CASE("overrides set scores, choose files, waive lateness and add students") {
  const Graded graded(
      {{"ann_LATE_1_10_q1.yaml", wrong_answer},
       {"ann_LATE_1_11_x.yaml", right_answer},
       {"bo_LATE_2_12_q1.yaml", right_answer},
       {"bo_LATE_2_13_q1-1.yaml", wrong_answer},
       {"emailed.yaml", right_answer}},
      {.overrides = overrides_header + "1,q1,\"7,5\",,Close,\nAnn,Q2,,ann_LATE_1_11_x.yaml\n"
                                       "bo,q1,,bo_LATE_2_12_q1.yaml\nbo,,,,Had an extension,no\n"
                                       "Cy,q2,,emailed.yaml\n999,q1,4\n",
       .roster = "Student,ID\nEnrolled Sample,999\n"});
  CHECK(graded.outcomes() ==
        "ann (1): wrong correct late; bo (2): correct missing; Cy: missing correct; "
        "Enrolled Sample (999): missing missing");
  CHECK(graded.unmatched() == "bo_LATE_2_13_q1-1.yaml overridden");
  const auto& students = graded.grades.students;
  CHECK(students[0].total == 14);
  CHECK(students[0].penalty == 3.5);
  CHECK(students[1].total == 10);
  CHECK(students[3].total == 4);
}

TEST_CASE("an override that cannot be followed is an error at its cell") {
  const Files files{{"ann_1_10_q1.yaml", right_answer}, {"ann_2_11_q1.yaml", right_answer}};
  const std::vector<std::pair<std::string, std::string>> cases{
      {"ann,q1,5", "ambiguous-student"},
      {"anne,q1,5", "unknown-student"},
      {"1,q3,5", "unknown-exercise"},
      {"1,,5,ann_1_10_q1.yaml", "missing-exercise"},
      {"1,q1,five", "bad-score"},
      {"1,q1,-1", "bad-score"},
      {"1,q1,7,5", "unknown-file"},
      {"1,q1,5,,a,no,b", "extra-cell"},
      {"1,q1,5\n1,q1,6", "duplicate-override"}};
  for (const auto& each : cases) {
    Finding finding;
    try {
      const Graded graded(files, {.overrides = overrides_header + each.first});
    } catch (const InputError& error) {
      finding = error.finding;
    }
    CHECK(name_of(finding.code) == each.second);
    CHECK(finding.place.line >= 2);
  }
}

TEST_CASE("wrong answers are grouped by language, and drawings by their coordinates") {
  const auto drawn = [](const std::vector<std::string>& names, double x) {
    const Machine machine{Alphabet({"0", "1"}),
                          names,
                          0,
                          {0, 1, 1},
                          {{0, 0, 0}, {0, 1, 1}, {1, 0, 2}, {1, 1, 2}, {2, 0, 1}, {2, 1, 1}}};
    return write_jff(machine, {{x, 50}, {200, 60}, {300, 70}});
  };
  const Graded graded({{"ann/q1.yaml", "start: A\naccept: [A]\ntransitions:\n  A: {0: A}\n"},
                       {"bo/q1.jff", drawn({"a", "b", "c"}, 100)},
                       {"cy/q1.jff", drawn({"x", "y", "z"}, 100)},
                       {"di/q1.jff", drawn({"a", "b", "c"}, 101)},
                       {"ed/q1.yaml", wrong_answer},
                       {"flo/q1.yaml", right_answer}});
  using Groups = std::vector<classroom::Group>;
  CHECK(common_mistakes(graded.grades, 0) == Groups{{1, 2, 3, 4}, {0}});
  const auto identical = identical_answers(graded.grades);
  REQUIRE(identical.size() == 1);
  CHECK(identical[0].in == "coordinates");
  CHECK(identical[0].students == classroom::Group{1, 2});
}

}  // namespace
}  // namespace deltahat::test
