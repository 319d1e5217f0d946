#include <doctest/doctest.h>

#include "grader/base/text.hpp"
#include "grader/tests/classroom/course.hpp"

namespace deltahat::test {
namespace {

TEST_CASE("Brightspace: the latest upload counts, however the time is written") {
  for (const auto& [earlier, later] : {std::pair{"Sep 24, 2026 1159 AM", "Sep 24, 2026 1201 PM"},
                                       {"Sep 24, 2026 1230 AM", "Sep 24, 2026 120 AM"},
                                       {"30 September, 2026 926 PM", "1 October, 2026 800 AM"},
                                       {"Dec 31, 2026 4:17 PM", "Jan 1, 2027 0900"}}) {
    const std::string ann = "11-5 - Ann Lee-Sample - ";
    CAPTURE(std::string(later));
    CHECK(Graded({{ann + earlier + " - q1.yaml", right_answer},
                  {ann + later + " - q1.yaml", wrong_answer}})
              .outcomes() == "Ann Lee-Sample (11): wrong missing");
  }
  CHECK(Graded({{"11-5 - Ann - 3 mei 2026 900/q1.yaml", right_answer},
                {"11-5 - Ann - 4 mei 2026 900/q1.yaml", wrong_answer}})
            .outcomes() == "Ann (11): undecided missing");
}

TEST_CASE("Brightspace: namesakes are told apart only by a number beside the name") {
  const std::string roster =
      "OrgDefinedId,Last Name,First Name,Homework 1 Points Grade,End-of-Line Indicator\n"
      "#1001,Sample,Ann,,#\n#1002,Sample,Ann,,#\n";
  const auto cells = [&](const std::string& who) {
    return Graded(right_answers({"1001-5 - " + who + "- Sep 24, 2026 926 PM/q1.yaml"}),
                  {.roster = roster})
        .cells();
  };
  CHECK(cells("Ann Sample ") == "Ann Sample -; Ann Sample -");
  CHECK(
      Graded(right_answers({"7-5 - Ann Sample - Sep 24, 2026 926 PM/q1.yaml"}), {.roster = roster})
          .findings()
          .starts_with(" shared-name"));
  CHECK(cells("Sample Ann 1002") == "Ann Sample -; Ann Sample 10");
  CHECK_THROWS_AS(classroom::read_roster("Username,End-of-Line Indicator\n#a,#\n", "", "HW"),
                  InputError);
}

TEST_CASE("Sakai: its own files and the instructor's are no answers") {
  const std::string ann = "HW/Sample, Ann(anns)/";
  const Graded graded(
      {{ann + "timestamp.txt", "2026"},
       {ann + "Feedback Attachment(s)/q1.yaml", right_answer},
       {ann + "Sample, Ann(anns)_submissionText.html", "<pre>exercise: q2\n" + right_answer},
       {"HW/Sample, Bo(bos)_Submission attachment(s)_q1.yaml", right_answer},
       {"HW/grades.csv",
        "HW,SCORE_GRADE_TYPE\n\nDisplay ID,ID,grade,Late submission\nbos,bos,,Late\n"}});
  CHECK(graded.outcomes() ==
        "Sample, Ann (anns): missing correct; Sample, Bo (bos): correct missing late");
  CHECK(graded.unmatched() == "");
  const std::string groups = "HW,SCORE_GRADE_TYPE\n\nGroup,ID,Users,grade\nRed,g-1,Ann; Bo,\n";
  const Files team = right_answers({"HW/Red (g-1)/Submission attachment(s)/q1.yaml"});
  CHECK(Graded(team, {.roster = groups}).cells() == "Ann; Bo 10");
  CHECK_THROWS_AS(Graded(team, {.roster = replace_all(groups, "SCORE", "LETTER")}), InputError);
}

TEST_CASE("ILIAS: late files, and members who uploaded nothing") {
  const Graded graded(
      right_answers({"HW/Abgaben/Team 5/van_Sample_Ann_anns_41/Verspaetete Abgabe - q1.yaml"}),
      {.roster = "Username,Full name,Group\nanns,Ann van Sample,Team 5\nbos,Bo Sample,Team "
                 "5\ncys,Cy Sample,\n"});
  CHECK(graded.cells() == "Ann van Sample 8; Bo Sample 8; Cy Sample -");
  CHECK(Graded(right_answers({"Lee_Ann_a_lee_11/q1.yaml"}), {.roster = "Username\na_lee\n"})
            .cells() == "a_lee 10");
  CHECK(Graded(right_answers({"Team 1/q1.yaml", "Team 2/q1.yaml"})).ids() == "Team 1 Team 2");
  CHECK(Graded(right_answers({"Ann_Sample_hw_1/q1.yaml", "hw_Bo_Sample_2/q1.yaml"}))
            .grades.layout.name == "folders");
}

TEST_CASE("an override may still name a student by their folder") {
  for (const std::string folder :
       {"Sample_Ann_anns_41", "11-5 - Ann - Sep 24, 2026 926 PM", "Sample, Ann(anns)"}) {
    const Graded graded(right_answers({folder + "/Submission attachment(s)/q1.yaml"}),
                        {.overrides = "student,exercise,score\n\"" + folder + "\",q2,3\n"});
    CHECK(graded.grades.students.at(0).total == 13);
    CHECK(graded.ids() != folder);
  }
}

}  // namespace
}  // namespace deltahat::test
