#include <doctest/doctest.h>

#include "grader/tests/classroom/course.hpp"

namespace deltahat::test {
namespace {

using classroom::write_zip;

Files inside(const std::string& folder, Files files) {
  for (auto& file : files) file.name = folder + "/" + file.name;
  return files;
}

// Bare, in wrapping folders beside a stray file, and zipped once more.
void check_layout(const Files& files, std::string_view layout, const std::string& outcomes) {
  Files wrapped = inside("Downloads/week 1", files);
  wrapped.push_back({"Downloads/notes.txt", "to do"});
  wrapped.push_back({"__MACOSX/Downloads/._notes.txt", "x"});
  for (const Files& download : {files, wrapped, Files{{"inner.zip", write_zip(files)}}}) {
    const Graded graded(download);
    CHECK(graded.outcomes() == outcomes);
    CHECK(graded.grades.layout.name == layout);
  }
}

TEST_CASE("Canvas: ids, lateness, namesakes and names with digits") {
  check_layout({{"sampleann_101_5001_q1.yaml", right_answer},
                {"sampleann_102_5002_q1.yaml", wrong_answer},
                {"samplebo_LATE_103_5003_q2-1.dfa.yaml", right_answer},
                {"group_2_104_5004_2024_01_q1.yaml", right_answer},
                {"LATE_anon_x7Yz2_5005_q1.yaml", right_answer},
                {"samplecy_105_text.html", "<p>I was ill.</p>"},
                {"sampledi_106_5006_work.zip", write_zip({{"work/q2.yaml", right_answer}})}},
               "canvas",
               "anon x7Yz2 (x7Yz2): correct missing late; group_2 (104): correct missing; "
               "sampleann (101): correct missing; sampleann (102): wrong missing; "
               "samplebo (103): missing correct late; samplecy (105): missing missing; "
               "sampledi (106): missing correct");
}

TEST_CASE("Moodle: folders, flat names, blind marking and folders renamed by hand") {
  check_layout({{"Ann Sample_11_assignsubmission_file_/Ann Sample_q01.yaml", right_answer},
                {"Ann Sample_11_assignsubmission_onlinetext/onlinetext.html", "<p>Hello</p>"},
                {"Jose\u0301 Sample_12_assignsubmission_file/q2.yaml", right_answer},
                {"Bo Sample_13_assignsubmission_file_q1.yaml", wrong_answer},
                {"Participant_14_assignsubmission_file/q1.yaml", right_answer},
                {"Cy Sample/q1.yaml", right_answer},
                {"Di Sample_15/q2.yaml", right_answer}},
               "moodle",
               "Ann Sample (11): correct missing; Bo Sample (13): wrong missing; "
               "Cy Sample: correct missing; Di Sample (15): missing correct; "
               "José Sample (12): missing correct; Participant 14 (14): correct missing");
}

TEST_CASE("Blackboard: receipts give names, and the last attempt counts") {
  const std::string ann = "HW_q2_ann_s_attempt_2024-01-3";
  const Files files{
      {ann + "0-09-00-00_q1.yaml", wrong_answer},
      {ann + "0-09-00-00_q2.yaml", wrong_answer},
      {ann + "1-08-00-00_q1.yaml", right_answer},
      {ann + "1-08-00-00.txt", "Name: Ann Sample (ann_s)\r\n\r\nComments:\r\nSorry!\r\n"},
      {"HW_q2_bo_attempt_2024-01-30-10-00-00_q1.txt", right_answer}};
  check_layout(files, "blackboard", "Ann Sample (ann_s): correct wrong; bo: correct missing");
  CHECK(name_of(Graded(files).grades.findings.at(0).code) == "student-message");
}

TEST_CASE("Gradescope: groups, missing ids and folders that the list leaves out") {
  const std::string metadata = R"(---
submission_7:
  :submitters:
  - :name: Ann Sample
    :sid: '007'
    :email: ann@example.edu
  - :name: Bo Sample
    :sid:
    :email: bo@example.edu
  :created_at: 2024-01-30 09:00:00.000000000 Z
  :results:
    output: !binary |-
      gICA
  :history:
  - :submitters:
    - :name: Somebody Else
submission_8:
  :submitters:
  - :name: "Zo\xEB Sample"
    :sid: '9'
)";
  check_layout({{"submission_metadata.yml", metadata},
                {"submission_7/q1.yaml", right_answer},
                {"submission_9/q2.yaml", wrong_answer}},
               "gradescope",
               "Ann Sample (007): correct missing; Bo Sample (bo@example.edu): correct missing; "
               "submission_9: missing wrong; Zoë Sample (9): missing missing");
}

TEST_CASE("a folder or a zip for each student, even one with nothing in it") {
  check_layout({{"ann/answers/q1.yaml", right_answer},
                {"ann/.git/objects/q2", "x"},
                {"bo.zip", write_zip({{"q2.yaml", wrong_answer}})},
                {"cy/.DS_Store", "x"},
                {"di.zip", "not a zip"},
                {"ed/hw_1_2_q1.yaml", right_answer}},
               "folders",
               "ann: correct missing; bo: missing wrong; cy: missing missing; di: missing missing; "
               "ed: correct missing");
}

TEST_CASE("a class of one is not mistaken for a wrapping folder") {
  for (const char* name :
       {"ann/q1.yaml", "ann/answers/q1.yaml", "ann/q1/dfa.yaml", "all/ann/q1.yaml"}) {
    CHECK(Graded({{name, right_answer}}).outcomes() == "ann: correct missing");
  }
}

TEST_CASE("sections are looked into, but a student's own folders are not") {
  CHECK(Graded({{"mon/ann/q1.yaml", right_answer},
                {"mon/bo/q1.yaml", wrong_answer},
                {"tue/cy/q2.yaml", right_answer},
                {"tue/di/q2.yaml", right_answer}})
            .outcomes() ==
        "ann: correct missing; bo: wrong missing; cy: missing correct; di: missing correct");
  CHECK(Graded({{"ann/old/q1.yaml", right_answer},
                {"ann/new/q1.yaml", right_answer},
                {"bo/v1/q1.yaml", right_answer},
                {"bo/v2/q1.yaml", right_answer}})
            .outcomes() == "ann: correct missing; bo: correct missing");
}

TEST_CASE("one download for each exercise") {
  const auto download = [](const std::string& answer) {
    return write_zip({{"ann_1_10_dfa.yaml", answer}, {"bo_2_11_mine.yaml", right_answer}});
  };
  CHECK(
      Graded({{"q1.zip", download(right_answer)}, {"q2.zip", download(wrong_answer)}}).outcomes() ==
      "ann (1): correct wrong; bo (2): correct correct");
}

TEST_CASE("numbers that only look like Canvas's ids do not merge students") {
  CHECK(
      Graded({{"cs_301_2024_ann/q1.yaml", right_answer}, {"cs_301_2024_bo/q1.yaml", wrong_answer}})
          .outcomes() == "cs_301_2024_ann: correct missing; cs_301_2024_bo: wrong missing");
  CHECK(Graded({{"ann_2024_01_q1.yaml", right_answer}, {"bo_2024_01_q1.yaml", wrong_answer}})
            .outcomes() == "ann_2024_01: correct missing; bo_2024_01: wrong missing");
}

TEST_CASE("loose files go by the name in front, or to nobody") {
  const Graded graded({{"Ann Sample_q1.yaml", right_answer},
                       {"ann-sample-q2.yaml", wrong_answer},
                       {"q1.yaml", right_answer}});
  CHECK(graded.outcomes() == "Ann Sample: correct wrong");
  CHECK(graded.unmatched() == "q1.yaml no-student");
}

TEST_CASE("a name from another LMS does not change the layout") {
  check_layout({{"ann_101_5001_q1.yaml", right_answer},
                {"bo_102_5002_Bo Sample_77_assignsubmission_file_q1.yaml", right_answer},
                {"cy_103_5003_HW_cy_attempt_2024-01-30-10-00-00_q1.yaml", right_answer},
                {"di_104_5004_q1.yaml", wrong_answer}},
               "canvas",
               "ann (101): correct missing; bo (102): correct missing; cy (103): correct missing; "
               "di (104): wrong missing");
}

TEST_CASE("Canvas: a short id before a file name that starts with a number") {
  const Graded mixed({{"ann_42_5001_2024_hw1_q1.yaml", right_answer},
                      {"ann_42_5002_q2.yaml", right_answer},
                      {"bo_43_5003_2024_q1.yaml", right_answer},
                      {"team_2_104_5004_q1.yaml", wrong_answer}});
  CHECK(mixed.outcomes() ==
        "ann (42): correct correct; bo (43): correct missing; team_2 (104): wrong missing");
  CHECK(mixed.findings() == "");
  CHECK(Graded(
            {{"ann_42_5001_2024_q1.yaml", right_answer}, {"bo_43_5002_2024_q1.yaml", right_answer}})
            .outcomes() == "ann (42): correct missing; bo (43): correct missing");
  const Graded teams(
      {{"team_1_103_5001_q1.yaml", right_answer}, {"team_2_104_5002_q1.yaml", right_answer}});
  CHECK(teams.outcomes() == "team_1 (103): correct missing; team_2 (104): correct missing");
  CHECK(teams.findings() == "");
  CHECK(Graded({{"ann_42_5001_2024_q1.yaml", right_answer}}).findings() ==
        "ann_42_5001_2024_q1.yaml ambiguous-id");
}

TEST_CASE("Gradescope: a quoted text may close at the start of a line") {
  const std::string results = "  :results:\n    output: '10 of 20.\n\n'\n    score: 10\n";
  const Graded graded(
      {{"submission_metadata.yml",
        "---\nsubmission_1:\n" + results + "  :submitters:\n  - :name: Ann\n    :sid: '7'\n" +
            "submission_2:\n  :submitters:\n  - :name: Bo\n    :sid: '8'\n" + results},
       {"submission_1/q1.yaml", right_answer},
       {"submission_2/q1.yaml", wrong_answer}});
  CHECK(graded.outcomes() == "Ann (7): correct missing; Bo (8): wrong missing");
  CHECK(graded.findings() == "");
}

TEST_CASE("Gradescope: two people with one id are graded apart") {
  const Graded graded(
      {{"submission_metadata.yml",
        "submission_1:\n  :submitters:\n  - {':name': Ann, ':sid': N/A, ':email': a@example.edu}\n"
        "submission_2:\n  :submitters:\n  - {':name': Bo, ':sid': N/A}\n"},
       {"submission_1/q1.yaml", right_answer},
       {"submission_2/q1.yaml", wrong_answer}});
  CHECK(graded.outcomes() == "Ann (a@example.edu): correct missing; Bo (Bo_N/A): wrong missing");
  CHECK(graded.findings().ends_with(" shared-id"));
}

TEST_CASE("Moodle: the number in a renamed folder counts only if the name agrees") {
  const std::string worksheet = "Identifier,Full name,Grade,Maximum Grade\n";
  const Graded graded(
      {{"Ann Sample_1_assignsubmission_file/q1.yaml", right_answer},
       {"Ann_1/q2.yaml", right_answer},
       {"Bo Sample_1/q1.yaml", right_answer},
       {"Cy Sample_4/q2.yaml", right_answer}},
      {.roster = worksheet + "Participant 1,Ann Sample,,20\nParticipant 2,Bo Sample,,20\n"
                             "Participant 3,Cy Sample,,20\nParticipant 4,Di Sample,,20\n"});
  CHECK(graded.gradebook.bytes ==
        worksheet +
            "Participant 1,Ann Sample,20,20\nParticipant 2,Bo Sample,10,20\n"
            "Participant 3,Cy Sample,10,20\nParticipant 4,Di Sample,,20\n");
  CHECK(graded.findings() ==
        "Ann_1 renamed-folder; Bo Sample_1 renamed-folder; "
        "Cy Sample_4 renamed-folder; Bo Sample_1/q1.yaml shared-id");
}

}  // namespace
}  // namespace deltahat::test
