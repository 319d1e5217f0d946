#include <doctest/doctest.h>

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/tests/classroom/course.hpp"

namespace deltahat::test {
namespace {

const std::string team_worksheet =
    "Identifier,Full name,Status,Group,Grade,Maximum grade\n"
    "Participant 1,Ann,Submitted,R&D,,20\nParticipant 2,Bo,Submitted - 1 day late,Blue,,20\n"
    "Participant 3,Cy,Submitted,R&D,,20\n";
const Files team_files = right_answers(
    {"RD_2_assignsubmission_file/q1.yaml", "RD_2_assignsubmission_file/q2.yaml",
     "Blue_1_assignsubmission_file/q1.yaml", "Green_3_assignsubmission_file/q1.yaml"});

TEST_CASE("names agree as the systems spell them, and no further") {
  for (const auto& [one, other] : {std::pair{"Sean OBrien", "O'Brien, Seán"},
                                   {"núñezjosé", "Jose Nunez"},
                                   {"Joerg Mueller", "Müller, Jörg"},
                                   {"Red-Bo Sample", "Bo Sample"}}) {
    CHECK_MESSAGE(classroom::names_agree(one, other), one);
  }
  for (const auto& [one, other] : {std::pair{"Ann Sample", "Bo Sample"},
                                   {"teamred", "Red, Ann"},
                                   {"Student 11", "Student 1"},
                                   {"李明", "王明"},
                                   {"", ""}}) {
    CHECK_MESSAGE(!classroom::names_agree(one, other), one);
  }
}

TEST_CASE("a group's grade goes to its members, and never by its number") {
  const Graded graded(team_files, {.roster = team_worksheet});
  CHECK(graded.cells() == "Ann 20; Bo 8; Cy 20");
  CHECK(graded.ids() == "1 2 3 Green_3");
  const Graded unknown(team_files, {.roster = replace_all(team_worksheet, "Group", "Ryhmä")});
  CHECK(unknown.cells() == "Ann -; Bo -; Cy -");
  CHECK(unknown.findings() == " name-differs");
  const Graded canvas(right_answers({"teamred_2_10_q1.yaml"}),
                      {.roster = "Student,ID,Group\nAnn,1,Team Red\nBo,2,Team Red\nCy,3,\n"});
  CHECK(canvas.cells() == "Ann 10; Bo 10; Cy -");
  const Graded twins(right_answers({"AB_7_assignsubmission_file/q1.yaml"}),
                     {.roster = "Identifier,Full name,Group,Grade,Maximum grade\n"
                                "Participant 1,Ann,A/B,,20\nParticipant 2,Bo,A:B,,20\n"});
  CHECK(twins.cells() == "Ann -; Bo -");
}

TEST_CASE("an override may name a group, but not by a number that is also a student's") {
  const auto graded = [](const std::string& rows) {
    return Graded(team_files,
                  {.overrides = "student,exercise,score\n" + rows, .roster = team_worksheet})
        .cells();
  };
  CHECK(graded("Cy,q1,3\nR&D,q1,5\n") == "Ann 15; Bo 8; Cy 13");
  CHECK(graded("Cy,q1,3\nR&D,,19\n") == "Ann 19; Bo 8; Cy 13");
  CHECK_THROWS_AS(graded("2,q1,5\n"), InputError);
}

TEST_CASE("blind marking goes by the id alone") {
  CHECK(Graded(right_answers({"Participant_1_assignsubmission_file/q1.yaml"}),
               {.roster = "Identifier,Status,Grade,Maximum grade\nParticipant 1,Submitted,,20\n"})
            .cells() == "Participant 1 10");
  CHECK(Graded(right_answers({"Teilnehmerin_1_assignsubmission_file/q1.yaml"}),
               {.roster = "ID,Name,Bewertung,Bestwertung\nTeilnehmer/in1,Ann,,20\n"})
            .cells() == "Ann 10");
  CHECK(Graded(right_answers({"anon_12345_10_q1.yaml"}), {.roster = "Student,ID\nAnon,12345\n"})
            .cells() == "Anon -");
}

TEST_CASE("a mistyped student number does not take another's row") {
  const Graded graded({{"submission_metadata.yml",
                        "submission_1:\n  :submitters:\n  - {':name': Ann Sample, ':sid': S2}\n"},
                       {"submission_1/q1.yaml", right_answer}},
                      {.roster = "Student,ID,SIS User ID\nAnn Sample,1,S1\nBo Sample,2,S2\n"});
  CHECK(graded.cells() == "Ann Sample 10; Bo Sample -");
}

TEST_CASE("repositories lose their common start") {
  const std::string roster =
      "identifier,github_username,github_id,name,group_name\n"
      "a,cs-ann,1,Ann,\nb,cs-bo,2,Bo,\nc,ann,3,Cy,\nd,,,Di,Team 1\n";
  CHECK(Graded(right_answers({"hw-1-cs-ann/q1.yaml", "hw-1-cs-bo/q1.yaml"}), {.roster = roster})
            .cells() == "Ann 10; Bo 10; Cy -; Di -");
  CHECK(Graded(right_answers({"fa-ann/q1.yaml", "fa-team-1/q1.yaml", "fa-mary-cs-bo/q1.yaml"}),
               {.roster = roster})
            .cells() == "Ann -; Bo -; Cy 10; Di 10");
  CHECK(Graded(right_answers({"pair-1/q1.yaml", "pair-2/q1.yaml"}), {.roster = roster})
            .gradebook.filled == 0);
}

TEST_CASE("a student is held while a folder without a row may be theirs") {
  const Graded graded(
      right_answers({"anns/q1.yaml", "anns-late/q2.yaml", "bos/q1.yaml", "zed/q1.yaml"}),
      {.roster = "Student,ID,SIS Login ID\nAnn,1,anns\nBo,2,bos\n"});
  CHECK(graded.cells() == "Ann held; Bo 10");
  CHECK(Graded(right_answers({"Jon Sample_q1.yaml", "John Sample_q2.yaml"}),
               {.roster = "Student,ID\nJon Sample,1\n"})
            .cells() == "Jon Sample held");
}

TEST_CASE("Moodle's statuses are read in four languages, and reported in any other") {
  const Files files =
      right_answers({"Ann_1_assignsubmission_file/q1.yaml", "Bo_2_assignsubmission_file/q1.yaml",
                     "Cy_3_assignsubmission_file/q1.yaml"});
  const std::string german =
      "ID,Name,Status,Bewertung,Bestwertung,Änderbar\nTeilnehmer/in1,Ann,Zur Bewertung abgegeben - "
      "2 Tage zu spät,,20,Ja\n"
      "Teilnehmer/in2,Bo,Entwurf (nicht abgegeben),,20,Ja\nTeilnehmer/in3,Cy,Zur Bewertung "
      "abgegeben,,20,Nein\n";
  const Graded graded(files, {.roster = german});
  CHECK(graded.cells() == "Ann 8; Bo held; Cy -");
  CHECK(graded.gradebook.locked.at(0).name == "Cy");
  CHECK(graded.roster->knows_statuses);
  CHECK(!Graded(files, {.roster = replace_all(german, "Entwurf (nicht abgegeben)", "Luonnos")})
             .roster->knows_statuses);
}

TEST_CASE("a class whose files bear no names is no student") {
  CHECK(Graded(right_answers({"Homework 1/q1.yaml", "Homework 1/q1(1).yaml"})).findings() ==
        " no-students");
  CHECK(Graded(right_answers({"Responses/q1.yaml", "Responses/q1(1).yaml"})).findings() ==
        " folder-as-student");
  CHECK(Graded(right_answers({"sec1/q1.yaml", "sec1/q1(1).yaml", "sec2/q1.yaml"})).findings() ==
        " no-students");
  CHECK(Graded(right_answers({"ann/q1.yaml"})).findings() == "");
}

}  // namespace
}  // namespace deltahat::test
