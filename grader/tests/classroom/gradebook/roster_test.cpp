#include <doctest/doctest.h>

#include "grader/base/text.hpp"
#include "grader/classroom/gradebook/gradebook.hpp"
#include "grader/tests/classroom/course.hpp"

namespace deltahat::test {
namespace {

using classroom::Gradebook;

// Ann has 10 of 20, and Bo 20 less a fifth.
const Files canvas_class{{"sampleann_1_10_q1.yaml", right_answer},
                         {"samplebo_LATE_2_11_q1.yaml", right_answer},
                         {"samplebo_LATE_2_12_q2.yaml", right_answer}};
const Files moodle_class{{"Ann Sample_1_assignsubmission_file/q1.yaml", right_answer},
                         {"Sample Zoe/q1.yaml", right_answer}};

Gradebook filled(const Files& files, const std::string& roster, const std::string& column = "") {
  return Graded(files, {.roster = roster, .column = column}).gradebook;
}

// In `pattern`, <A> and <B> stand for two cells: empty before, and filled in after.
std::string with_cells(const std::string& pattern, std::string_view a, std::string_view b) {
  return replace_all(replace_all(pattern, "<A>", a), "<B>", b);
}

std::string as_utf16(std::string_view latin1, bool big_endian) {
  std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char c : latin1) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

const std::string canvas_export =
    "Student,ID,SIS User ID,SIS Login ID,Section,Homework 10 (76),Homework 1 (77),Final Score\n"
    ",,,,,Manual Posting,,\n"
    "    Points Possible,,,,,5.00,20.00,(read only)\n"
    "\"Sample, Ann\",1,007,ann,\"A\nB\",4.50,<A>,90\n"
    "\n"
    "\"Sampl\xE9, \"\"Bo\"\"\",2,008,bo,A,,\"<B>\",\n"
    "\"Sample, Cy\",3,009,cy,A,1.00,3.00,20";

TEST_CASE("a roster comes back byte for byte, but for the grades") {
  using Save = std::string (*)(const std::string&);
  const std::vector<Save> ways_to_save{
      [](const std::string& text) { return text; },
      [](const std::string& text) { return "\uFEFF" + replace_all(text, "\xE9", "e\u0301"); },
      [](const std::string& text) { return replace_all(text, "\n", "\r\n"); },
      [](const std::string& text) { return replace_all(text, "\n", "\r"); },
      [](const std::string& text) { return "sep=;\n" + replace_all(text, ",", ";"); },
      [](const std::string& text) { return "Grades for week 1,,,,,,,\n" + text; },
      [](const std::string& text) { return as_utf16(replace_all(text, ",", "\t"), false); },
      [](const std::string& text) { return as_utf16(text, true); }};
  for (const Save save : ways_to_save) {
    const Gradebook book = filled(canvas_class, save(with_cells(canvas_export, "", "1")));
    CHECK(book.bytes == save(with_cells(canvas_export, "10", "16")));
    CHECK(book.only_in_roster.at(0).id == "3");
  }
}

TEST_CASE("a translated Moodle worksheet, with decimal commas and another maximum") {
  const std::string worksheet =
      "ID;Vollständiger Name;Matrikelnummer;Status;Bewertung;Bestwertung;Änderbar;Zuletzt "
      "geändert\n"
      "Teilnehmer/in1;Ann Sample;4711;Abgegeben;<A>;15,00;Ja;-\n"
      "Teilnehmer/in2;Zoë Sample;4712;Abgegeben;<B>;15,00;Ja;-\n";
  for (const char* before : {"", "15,00"}) {
    const Gradebook book = filled(moodle_class, with_cells(worksheet, before, before));
    CHECK(book.bytes == with_cells(worksheet, "7,5", "7,5"));
    CHECK(book.matched_by_name.at(0).name == "Sample Zoe");
  }
}

TEST_CASE("a namesake never gets another's grade") {
  const std::string worksheet =
      "Identifier,Full name,Grade,Maximum Grade\nParticipant 7,Ann Sample,,20.00\n"
      "Participant 8,Zoe Sample,,20.00\nParticipant 9,Zoe Sample,,20.00\n";
  const Gradebook book = filled(moodle_class, worksheet);
  CHECK(book.bytes == worksheet);
  CHECK(book.only_in_download.size() == 2);
  CHECK(book.only_in_roster.size() == 3);
}

TEST_CASE("an undecided or excused student's cell is left alone") {
  Files files = canvas_class;
  files.push_back({"sampleann_1_10_q1.txt", wrong_answer});
  const std::string roster = with_cells(canvas_export, "", "EX");
  const Gradebook book = filled(files, roster);
  CHECK(book.bytes == roster);
  CHECK(book.undecided.at(0).id == "1");
  CHECK(book.excused.at(0).id == "2");
}

TEST_CASE("the column is never guessed among several") {
  const std::string roster = "Student,ID,Quiz (5),Essay (6)\nAnn,1,,\nBo,2\n";
  CHECK_THROWS_AS(filled(canvas_class, roster), InputError);
  CHECK_THROWS_AS(filled(canvas_class, roster, "exam"), InputError);
  CHECK(filled(canvas_class, roster, "essay").bytes ==
        "Student,ID,Quiz (5),Essay (6)\nAnn,1,,10\nBo,2,,16\n");
  CHECK(filled(canvas_class, "Student,ID\nAnn,1\nCy,3\n").bytes ==
        "Student,ID,Homework 1\nAnn,1,10\nCy,3,\n");
  const Gradebook only = filled(canvas_class, "Student,ID,Quiz (5)\nAnn,1.0,\n");
  CHECK(only.bytes == "Student,ID,Quiz (5)\nAnn,1.0,10\n");
  CHECK(name_of(only.findings.at(0).code) == "gradebook-column");
  CHECK_THROWS_AS(filled(canvas_class, "a,b\nc,d\n"), InputError);
}

TEST_CASE("folders named by login, and Blackboard's download") {
  const Files files{{"ann/q1.yaml", right_answer}, {"008/q1.yaml", right_answer}};
  CHECK(filled(files, with_cells(canvas_export, "", "")).bytes ==
        with_cells(canvas_export, "10", "10"));
  const std::string centre =
      "Last Name\tFirst Name\tUsername\tHomework 1 [Total Pts: 100 Score] "
      "|12\nSample\tAnn\tann\t<A>\n";
  CHECK(filled(files, with_cells(centre, "", "")).bytes == with_cells(centre, "50", ""));
}

TEST_CASE("an override may name a student as the roster does") {
  const std::string roster = with_cells(canvas_export, "", "");
  const Files folders{{"ann/q1.yaml", right_answer}, {"Bo Sample/q1.yaml", right_answer}};
  for (const std::string row :
       {"\"Sample, Ann\",q2,8\nbo,q2,1", "1,q2,8\n2,q2,1", "007,q2,8\nBo Sample,q2,1"}) {
    const std::string plain = replace_all(roster, "Sampl\xE9", "Sample");
    const Graded graded(folders, {.overrides = "student,exercise,score\n" + row, .roster = plain});
    CHECK(graded.grades.students.size() == 2);
    CHECK(graded.gradebook.bytes ==
          replace_all(with_cells(canvas_export, "18", "11"), "Sampl\xE9", "Sample"));
  }
  const Graded renamed(moodle_class, {.overrides = "student,comment\n2,Well done\n",
                                      .roster = "Identifier,Full name,Grade,Maximum Grade\n"
                                                "Participant 2,Zoe Sample,,100\n"});
  CHECK(renamed.gradebook.bytes.ends_with("Zoe Sample,50,100\n"));
  CHECK(renamed.grades.students.at(1).comment == "Well done");

  const Graded absent(folders,
                      {.overrides = "student,exercise,score\ncy,q1,4\n3,q2,5\n", .roster = roster});
  CHECK(absent.gradebook.bytes.ends_with("cy,A,1.00,9,20"));
  CHECK_THROWS_AS(Graded(folders, {.overrides = "student,exercise,score\n1,q1,4\nann,q1,5\n",
                                   .roster = roster}),
                  InputError);
}

TEST_CASE("the maximum is read with its thousands, and a doubtful one is reported") {
  struct Case {
    std::string roster;
    double maximum;  // 0 for none
    bool doubtful;
  };
  const auto blackboard = [](const std::string& points) {
    return "Username\tHomework 1 [Total Pts: " + points + " Score] |3\nann\t\n";
  };
  const auto canvas = [](const std::string& points) {
    return "Student,ID,Homework 1 (7)\n,,Muted\nPoints Possible,,\"" + points + "\"\nAnn,1,\n";
  };
  const std::string moodle = "Maximum Grade,Grade,Status,Full name,Identifier\n";
  const std::vector<Case> cases{
      {blackboard("1,000"), 1'000, false},
      {blackboard("1.000"), 1'000, false},
      {blackboard("1 000"), 1'000, false},
      {blackboard("12,5"), 12.5, false},
      {blackboard("12,125"), 12.125, true},
      {blackboard("up to 50"), 0, true},
      {canvas("1,000.00"), 1'000, false},
      {canvas("1,000"), 1'000, true},
      {canvas(""), 0, false},
      {canvas("many"), 0, true},
      {moodle + "100.000,,,Ann,Participant 1\n", 100, false},
      {moodle + "-,,,Ann,Participant 1\n", 0, true},
      {moodle + "10,,,Ann,Participant 1\n20,,,Bo,Participant 2\n", 10, true}};
  for (const Case& each : cases) {
    CAPTURE(each.roster);
    const auto roster = classroom::read_roster(each.roster, "", "Homework 1");
    CHECK(roster.maximum.value_or(0) == each.maximum);
    CHECK(roster.doubts.empty() != each.doubtful);
  }
}

TEST_CASE("ids, names and another assignment's grades are not overwritten") {
  for (const char* column : {"ID", "Student", "SIS User ID", "login", "Section"}) {
    CHECK_THROWS_AS(filled(canvas_class, with_cells(canvas_export, "", ""), column), InputError);
  }
  for (const char* column : {"Identifier", "Full name", "Email", "Maximum Grade"}) {
    CHECK_THROWS_AS(filled(moodle_class,
                           "Identifier,Full name,Email address,Grade,Maximum Grade\n"
                           "Participant 1,Ann Sample,a@example.edu,,20\n",
                           column),
                    InputError);
  }
  const std::string other = "Student,ID,Quiz (5)\nAnn,1,4\n";
  CHECK_THROWS_AS(filled(canvas_class, other), InputError);
  CHECK(filled(canvas_class, other, "Quiz").bytes == "Student,ID,Quiz (5)\nAnn,1,10\n");
}

}  // namespace
}  // namespace deltahat::test
