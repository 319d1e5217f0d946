#include "grader/classroom/names/exercise_names.hpp"

#include <doctest/doctest.h>

#include "grader/base/text.hpp"
#include "grader/tests/classroom/course.hpp"

namespace deltahat::test {
namespace {

struct NameCase {
  std::string path;
  std::string expected;  // ids, apart by spaces
  std::string student = "Some Name";
};

void check_names(const Assignment& assignment, const std::vector<NameCase>& cases) {
  const classroom::ExerciseNames names(assignment);
  for (const NameCase& each : cases) {
    const auto parts = split(each.path, '/');
    std::vector<std::string> ids;
    for (const std::size_t i : names.match({parts.begin(), parts.end()}, each.student).exercises) {
      ids.push_back(assignment.exercises[i].id);
    }
    CHECK_MESSAGE(join(ids, " ") == each.expected, each.path);
  }
}

TEST_CASE("case, separators, leading zeros and the student's name do not count") {
  check_names(homework({"q1a", "q1b", "q2", "q10"}), {{"Some Name_q01_A.jff", "q1a"},
                                                      {"Some Name_q01a.jff", "q1a"},
                                                      {"Q1 (b).JFF", "q1b"},
                                                      {"q 02.yaml", "q2"},
                                                      {"hw3q2.jff", "q2"},
                                                      {"SomeNameQ2.jff", "q2"},
                                                      {"somenameq2.jff", "q2"},
                                                      {"q2_Some_Name.jff", "q2"},
                                                      {"q2_A Sample.jff", "q2", "A Sample"},
                                                      {"q2_s1234567.jff", "q2"},
                                                      {"q2_20240131.jff", "q2"},
                                                      {"q2final.jff", "q2"},
                                                      {"q2.yaml.txt", "q2"},
                                                      {"q2", "q2"},
                                                      {"q010.jff", "q10"},
                                                      {"ｑ２.jff", "q2"},
                                                      {"Some Name_q02_.jff", "q2"}});
}

TEST_CASE("a longer name is never taken for a shorter one") {
  check_names(homework({"q1", "q6", "q3a", "q11"}), {{"q10.jff", ""},
                                                     {"q1b.jff", ""},
                                                     {"q1_b.jff", ""},
                                                     {"seq1.jff", ""},
                                                     {"x_q06II.jff", ""},
                                                     {"q6_ii.jff", ""},
                                                     {"x_q03_.jff", ""},
                                                     {"q1-1.jff", "q1"},
                                                     {"q1_q6.jff", "q6"},
                                                     {"q1 and q6.jff", "q1 q6"}});
}

TEST_CASE("the marks of a repeated upload are told from ids that end in a number") {
  check_names(homework({"no-11", "no", "regex-no-11", "ex1.1", "ex1.2", "ex1"}),
              {{"no-11.yaml", "no-11"},
               {"No11.yaml", "no-11"},
               {"no-11-1.yaml", "no-11"},
               {"no-11 (2).yaml", "no-11"},
               {"no-11-2.dfa.yaml", "no-11"},
               {"no-1.yaml", "no"},
               {"no-11-0f8fad5b-d9cb-469f-a165-70867728950e.yaml", "no-11"},
               {"regex_no_11_v2.yaml", "regex-no-11"},
               {"ex1-1.2.yaml", "ex1.2"},
               {"ex1.2.yaml", "ex1.2"},
               {"ex1.3.yaml", ""}});
}

TEST_CASE("leading zeros count where only they tell two ids apart") {
  check_names(
      homework({"ends-01", "ends-1"}),
      {{"Ends_01.jff", "ends-01"}, {"ends1.jff", "ends-1"}, {"ends-001.jff", "ends-01 ends-1"}});
}

TEST_CASE("a student's name is not an exercise's") {
  check_names(homework({"1", "2", "even"}), {{"student2_1.jff", "1", "student2"},
                                             {"Student 2.jff", "", "Student 2"},
                                             {"Even Sample_2.jff", "2", "Even Sample"},
                                             {"even_1.jff", "1", "even"},
                                             {"even.jff", "even", "even"}});
}

TEST_CASE("folders and aliases name an exercise too") {
  Assignment assignment = homework({"q1a", "q2", "parité"});
  assignment.exercises[1].aliases = {"Problem 2.jff"};
  check_names(assignment, {{"q2/answer.jff", "q2"},
                           {"q1/a.jff", "q1a"},
                           {"q2.zip/dfa.jff", "q2"},
                           {"q2/q1a.jff", "q1a"},
                           {"problem_02.yaml", "q2"},
                           {"PARITE.jff", "parité"},
                           {"work/answer.jff", ""}});
}

}  // namespace
}  // namespace deltahat::test
