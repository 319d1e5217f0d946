#include "grader/classroom/reports/identical.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/tests/classroom/course.hpp"
#include "grader/views/spec_text.hpp"

namespace deltahat::test {
namespace {

std::string answer_with_names(std::string_view start, std::string_view accepting) {
  return fmt::format(
      "start: {0}\naccept: [{1}]\ntransitions:\n  {0}: {{0: {0}, 1: {1}}}\n  {1}: {{0: {0}, 1: "
      "{1}}}\n",
      start, accepting);
}

// "bytes ann bo; names ann bo cy"
std::string listed_in(const Files& files, Setting setting = {}) {
  const Graded graded(files, std::move(setting));
  return join(mapped(identical_answers(graded.grades),
                     [&](const classroom::Identical& each) {
                       std::string line(each.in);
                       for (const std::size_t i : each.students)
                         line += " " + graded.grades.students[i].person.name;
                       return line;
                     }),
              "; ");
}

TEST_CASE("independent right answers to an easy exercise are not listed") {
  const std::vector<std::pair<const char*, const char*>> usual{
      {"A", "B"},          {"q0", "q1"},           {"q_0", "q_1"},          {"state0", "state1"},
      {"start", "accept"}, {"even", "odd"},        {"lastZero", "lastOne"}, {"saw0", "saw1"},
      {"no", "yes"},       {"notone", "endsinone"}};
  const std::string starter = starter_text(homework().exercises[0]);
  const std::string comments = starter.substr(0, starter.find("\nexercise:") + 1);
  REQUIRE(comments.starts_with("# "));
  Files files;
  for (const auto& [start, accepting] : usual) {
    for (const std::string& top : {std::string(), comments, std::string("# end in 1\n")}) {
      for (int twin = 0; twin < 2; ++twin) {
        files.push_back({fmt::format("student{}/q1.yaml", files.size()),
                         top + answer_with_names(start, accepting)});
      }
    }
  }
  CHECK(listed_in(files) == "");
}

TEST_CASE("a shared comment or unusual names are listed, but not within a group") {
  const std::string odd = answer_with_names("zebra", "yak");
  const std::string remarked = "# I tried three states first\n" + right_answer;
  CHECK(listed_in(
            {{"ann/q1.yaml", remarked}, {"bo/q1.yaml", remarked}, {"cy/q1.yaml", right_answer}}) ==
        "bytes ann bo");
  CHECK(listed_in({{"ann/q1.yaml", odd},
                   {"bo/q1.txt", "0 1\n* yak zebra yak\n-> zebra zebra yak\n"},
                   {"cy/q1.yaml", answer_with_names("yak", "zebra")}}) == "names ann bo");
  const Files team{{"Red-Ann_1_assignsubmission_file_/q1.yaml", odd},
                   {"Red-Bo_2_assignsubmission_file_/q1.yaml", odd}};
  CHECK(listed_in(team) == "bytes Red-Ann Red-Bo");
  CHECK(listed_in(team, {.roster = "Identifier,Full name,Group,Grade,Maximum grade\n"
                                   "Participant 1,Ann,Red,,20\nParticipant 2,Bo,Red,,20\n"}) == "");
}

}  // namespace
}  // namespace deltahat::test
