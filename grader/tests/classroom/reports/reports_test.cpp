#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "grader/classroom/reports/feedback_pages.hpp"
#include "grader/classroom/reports/outputs.hpp"
#include "grader/tests/classroom/course.hpp"

namespace deltahat::test {
namespace {

bool mentions(std::string_view text, std::string_view part) { return text.find(part) != text.npos; }

std::string only_page(const Graded& graded) {
  std::string page;
  classroom::Drawer drawer;
  write_feedback_pages(graded.grades, drawer, {}, {1}, [&](auto&, auto html) { page = html; });
  return page;
}

TEST_CASE("pages have safe and distinct names") {
  Graded graded({{"Zoë/q1.yaml", ""}, {"zoe/q1.yaml", ""}, {"../q1.yaml", ""}, {"李/q1.yaml", ""}});
  name_pages(graded.grades);
  std::vector<std::string> pages;
  for (const auto& student : graded.grades.students) pages.push_back(student.page);
  CHECK(pages == std::vector<std::string>{"feedback/student.html", "feedback/zoe.html",
                                          "feedback/zoe_2.html", "feedback/student_2.html"});
}

TEST_CASE("students' text stays text") {
  const std::string answer = "start: <i>\naccept: <i>\ntransitions:\n  <i>: {0: <i>, <u>: <i>}\n";
  const Graded graded({{"=1+<s>{{name}}/q1 <i>.yaml", answer}, {"=1+<s>{{name}}/<u>.txt", "?"}},
                      {.overrides = "student,comment\n=1+<s>{{name}},<s>\n"});
  classroom::Drawer drawer;
  for (const std::string& page : {only_page(graded), report_page({graded.grades}, drawer, {})}) {
    CHECK(mentions(page, "=1+&lt;s&gt;{{name}}"));
    for (const char* tag : {"<i>", "<u>", "<s>"}) CHECK(!mentions(page, tag));
  }
  CHECK(mentions(grades_csv(graded.grades), "\r\n'=1+<s>{{name}},'=1+"));
}

TEST_CASE("pages and hosted results tell no more than the feedback level allows") {
  for (const Feedback level : {Feedback::verdict, Feedback::counterexample, Feedback::full}) {
    Setting setting;
    setting.assignment.exercises[0].feedback = level;
    const Graded graded({{"ann/q1.yaml", wrong_answer}}, setting);
    const std::string page = only_page(graded);
    CHECK(mentions(page, "The run on") == (level >= Feedback::counterexample));
    for (const std::string& told : {page, classroom::hosts().at("gradescope")(graded.grades, {}),
                                    classroom::hosts().at("prairielearn")(graded.grades, {})}) {
      CHECK(mentions(told, "accepts 10") == (level >= Feedback::counterexample));
      CHECK(mentions(told, "one change") == (level == Feedback::full));
      CHECK(!mentions(told, "send B"));
    }
  }
}

TEST_CASE("results that are held back say what arrived, and nothing of how good it is") {
  Setting setting{homework({"q1", "q2", "q3"})};
  setting.assignment.visibility = "after_due_date";
  const Graded graded({{"ann/q1.yaml", wrong_answer},
                       {"ann/q1_old.yaml", right_answer},
                       {"ann/q2.pdf", "%PDF-1"},
                       {"ann/mine.yaml", right_answer}},
                      setting);
  const Json results = Json::parse(classroom::hosts().at("gradescope")(graded.grades, {}));
  for (const Json& test : results.at("tests")) CHECK(test.at("visibility") == "after_due_date");
  const std::string output = results.at("output");
  CHECK(mentions(output, "q1: ann/q1.yaml was received\nq2: ann/q2.pdf cannot be read."));
  CHECK(mentions(output, "q3: no answer"));
  CHECK(mentions(output, "Not graded: ann/mine.yaml"));
  CHECK(!mentions(output, "points"));
  CHECK(!mentions(output, "score"));
}

TEST_CASE("no part of a name is a formula where a spreadsheet splits at semicolons") {
  const Graded graded({{"a;=1+1/q1.yaml", right_answer}, {"b; c/q1.yaml", right_answer}});
  CHECK(mentions(grades_csv(graded.grades), "\n\"a;'=1+1\",\"a;'=1+1\",no"));
  CHECK(mentions(grades_csv(graded.grades), "\n\"b; c\",\"b; c\",no"));
}

TEST_CASE("every output has the roster's name for a Canvas student") {
  const Graded graded({{"sampleann_1_10_q1.yaml", right_answer}},
                      {.roster = "Student,ID\nAnn Sample,1\n"});
  CHECK(
      mentions(classroom::results_json({graded.grades}, {1}), R"({"name":"Ann Sample","id":"1")"));
  CHECK(mentions(grades_csv(graded.grades), "\nAnn Sample,1,"));
}

}  // namespace
}  // namespace deltahat::test
