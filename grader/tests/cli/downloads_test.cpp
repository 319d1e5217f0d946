// The mocks in tests/downloads, as an instructor would grade them.
#include <doctest/doctest.h>
#include <unistd.h>

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/tests/cli/program.hpp"

namespace deltahat::test {
namespace {

namespace fs = std::filesystem;

struct Downloads : Scratch {
  Downloads() { fs::copy("grader/tests/downloads", path(), fs::copy_options::recursive); }

  Call grade(const std::string& words, std::vector<std::string> command = {program_path()}) const {
    const std::string line = "grade " + words + " -o out";
    for (const std::string_view word : split(line, ' ')) command.emplace_back(word);
    return {run_program(command, "", path())};
  }
  nlohmann::json results() const { return nlohmann::json::parse(read("out/results.json")); }
  // "101 50, 102 45"
  std::string totals() const {
    return join(mapped(results().at("students"),
                       [](const nlohmann::json& student) {
                         return student.at("id").get<std::string>() + " " +
                                student.at("total").dump();
                       }),
                ", ");
  }
  // What the gradebook has in place of the roster's text, line by line: "50 . 45".
  std::string written_into(const std::string& roster) const {
    const std::string before = replace_all(read(roster), std::string(1, '\0'), "");
    const std::string after = replace_all(read("out/gradebook.csv"), std::string(1, '\0'), "");
    const auto old_lines = split(before, '\n');
    const auto new_lines = split(after, '\n');
    REQUIRE(old_lines.size() == new_lines.size());
    std::vector<std::string> cells;
    for (std::size_t i = 1; i < old_lines.size(); ++i) {
      if (old_lines[i].find("Sample") == std::string::npos) continue;
      const std::string_view rest(std::ranges::mismatch(old_lines[i], new_lines[i]).in2,
                                  new_lines[i].end());
      const std::string_view cell = rest.substr(rest.starts_with(',') ? 1 : 0);
      cells.emplace_back(rest.empty() ? "." : cell.substr(0, cell.find_first_not_of("0123456789")));
    }
    return join(cells, " ");
  }
};

TEST_CASE("each roster is filled in as far as is sure, and the rest is said") {
  struct Row {
    std::string download, roster, cells, said;
  };
  for (const Row& row : std::vector<Row>{
           {"moodle-groups.zip", "moodle-groups.csv", "0 50 50 0", "skips a row"},
           {"moodle3-groups.zip", "moodle-groups.csv", ". 50 50 .", "Di Sample (14)"},
           {"moodle-groups.zip", "moodle.csv", ". . .", "groups"},
           {"moodle-text.zip", "moodle.csv", "50 45 .", "Cy Sample (13): It is a draft"},
           {"moodle-text.zip", "moodle-locked.csv", ". 50", "locked"},
           {"moodle-text.zip", "moodle-de.csv", "7 7", "0.14"},
           {"canvas-photos.zip", "canvas-graded.csv", "50 . .", "Sample, Ann (101): 12.00 → 50"},
           {"canvas-class.zip", "canvas.csv", "50 45 . . 50 50 50 50",
            "Sample, Di (104): `hw1.pdf`"},
           {"canvas-groups.zip", "canvas.csv", ". . . . . . . .", "groups"},
           {"canvas-anon.zip", "canvas.csv", ". . . . . . . .", "anonymous"},
           {"blackboard.zip", "blackboard.xls", "50 20", "old grades back"},
           {"brightspace-folders.zip", "brightspace.csv", "100 100", "by name alone"},
           {"sakai.zip", "sakai-grades.csv", "50 18 .", "in a zip"},
           {"github.zip", "github-roster.csv", "50 20", "is added"},
           {"github.zip", "canvas.csv", "50 20 . . . . . .", "every column"},
           {"gradescope.zip", "canvas.csv", "50 50 . . . . . .", "Gradescope"},
           {"google.zip", "canvas.csv", "50 20 . . . . . .", "named after students"}}) {
    INFO(row.download, " ", row.roster);
    const Downloads here;
    const Call graded = here.grade("hw1 " + row.download + " --no-html --roster " + row.roster);
    CHECK_MESSAGE(graded.says(row.said), graded.errors);
    CHECK(here.written_into(row.roster) == row.cells);
  }
}

TEST_CASE("each download has the right students and totals") {
  struct Row {
    std::string call, totals, said;
  };
  for (const Row& row : std::vector<Row>{
           {"hw1/q3.yaml canvas-text.zip", "101 10"},
           {"hw1/q1.yaml one-question.zip", "101 10"},
           {"hw1 brightspace-folders.zip", "397063 50, 397064 50"},
           {"hw1 brightspace-flat.zip", "397063 50, 397064 50"},
           {"hw1 sakai.zip", "anns 50, bos 18, cys 0"},
           {"hw1 ilias.zip", "anns 50, bos 20"},
           {"hw1 ilias-teams.zip", "anns 50, bos 50, cys 50", "members"},
           {"hw1 google-unnamed.zip", "", "No student was found"},
           {"hw1 archives.zip", "101 40, 102 50, 103 50, 104 10, 105 0, 106 0, 107 50",
            "sampleann (101): `q1.yaml` cannot"},
           {"hw1 copies.zip", "101 10, 102 10, 103 10", "byte for byte"},
           {"hw1 stale-2.zip --overrides stale-overrides.csv", "101 4", "This file earns 10"}}) {
    INFO(row.call);
    const Downloads here;
    const Call graded = here.grade(row.call + " --no-html");
    CHECK(here.totals() == row.totals);
    CHECK_MESSAGE((row.said.empty() ? graded.errors.empty() : graded.says(row.said)),
                  graded.errors);
  }
}

TEST_CASE_FIXTURE(Downloads, "held students are listed everywhere, until they are accepted") {
  const std::string words = "hw1 canvas-photos.zip --roster canvas-graded.csv";
  CHECK(grade(words).says("Sample, Cy (103): `q1.jpg`"));
  const auto book = results().at("gradebook");
  CHECK(book.at("held").at(0).at("id") == "103");
  CHECK(book.at("held").at(0).at("name") == "Sample, Cy");
  CHECK(book.at("held").at(0).contains("reason"));
  CHECK(book.at("kept").at(0).at("before") == "N/A");
  CHECK(read("out/report.html").find("Held students") != std::string::npos);
  CHECK(read("out/feedback/samplecy-103.html").find("provisional") != std::string::npos);

  CHECK(grade(words + " --zero-unreadable").says("Sample, Cy (103): 45.00 → 0"));
  CHECK(written_into("canvas-graded.csv") == "50 0 .");
  CHECK(results().at("gradebook").at("held").empty());

  grade("hw1 canvas-groups.zip --roster canvas.csv");
  CHECK(read("out/report.html").find("Nothing needs attention") == std::string::npos);
}

TEST_CASE_FIXTURE(Downloads, "a regrade says what has changed, and loses nobody's work") {
  const std::string words = "hw1 canvas-class.zip --no-html --roster canvas.csv";
  write("out/grades.csv", "another course");
  write("out/results.json", "[]");
  CHECK(grade(words).says("grades.csv.~1~"));
  CHECK(read("out/grades.csv.~1~") == "another course");
  CHECK(read("out/results.json.~1~") == "[]");

  const std::string first = read("out/results.json");
  CHECK(grade(words).says("No total has changed"));
  CHECK(read("out/results.json") == first);
  CHECK(!has("out/grades.csv.~2~"));

  const std::string edited = replace_all(read("out/gradebook.csv"), ",45,", ",47,");
  write("out/gradebook.csv", edited);
  write("out/overrides.csv", read("override-hw1.csv"));
  const Call again = grade(words);
  CHECK(again.says("Sample, Ann (101): 50 → 42"));
  CHECK(again.says("Deltahat " + results().at("version").get<std::string>()));
  CHECK(read("out/gradebook.csv.~1~") == edited);

  const std::string last = read("out/results.json");
  for (const char* other : {"hw2 canvas-class.zip", "hw1 canvas-class.zip --host gradescope"}) {
    CHECK(grade(other).exit_code == 2);
    CHECK(read("out/results.json") == last);
  }
  CHECK(grade("hw2 canvas-class.zip").says("another assignment"));
}

TEST_CASE_FIXTURE(Downloads, "an error keeps its cause") {
  CHECK(grade("hw1 canvas-class.zip --roster roster.xlsx").says("save it as CSV"));
  fs::permissions(write("bin/dot", "#!/bin/sh\necho no fonts >&2\nexit 1\n"), fs::perms::owner_all);
  const Call drawn =
      grade("hw1 canvas-class.zip", {"env", "PATH=" + (path() / "bin").string(), program_path()});
  CHECK(drawn.exit_code == 0);
  CHECK(drawn.says("`dot` failed, with exit code 1 (no fonts)"));
}

TEST_CASE_FIXTURE(Downloads, "a download that may not be read is not called damaged" *
                                 doctest::test_suite("optional")) {
  std::vector<std::string> command{program_path()};
  if (geteuid() == 0) {
    command.insert(command.begin(), {"setpriv", "--bounding-set=-dac_override,-dac_read_search"});
    if (!find_program("setpriv") || run_program({command[0], command[1], "true"}).exit_code != 0) {
      MESSAGE("skipped: root may read any file, and cannot give that up here");
      return;
    }
  }
  fs::permissions(path() / "copies.zip", fs::perms::none);
  const Call refused = grade("hw1 copies.zip", command);
  CHECK(refused.says("Permission denied"));
  CHECK(!refused.says("damaged"));
}

TEST_CASE_FIXTURE(Downloads, "handout warns of answers that can be looked up or worked out") {
  write("hw/own.yaml", "kind: dfa\nalphabet: [0, 1]\nlanguage: {regex: '(0+1)*0010110'}\n");
  write("hw/renamed.yaml", "kind: dfa\nalphabet: [0, 1]\nlanguage: {regex: '(0+10)*(1+ε)'}\n");
  write("hw/q4.yaml", read("hw1/q4.yaml"));
  write("hw/assignment.yaml",
        "visibility: after_due_date\nexercises: [own, renamed, q4, first-subsets]\n");
  const auto warned = [&](const std::string& flag, const std::string& code) {
    const auto printed =
        call({"handout", "hw", "-o", "copy", "--json", "--no-pdf", flag}, path()).json();
    const auto found =
        find_if(printed.at("findings"), [&](const auto& each) { return each.at("code") == code; });
    REQUIRE(found != printed.at("findings").end());
    return found->at("message").template get<std::string>();
  };
  CHECK(warned("--sealed", "answer-published")
            .find("to `renamed` (there `no-11`) and `first-subsets`.") != std::string::npos);
  CHECK(warned("--sealed", "answer-by-convert").find("to `q4` and `first-subsets` from") !=
        std::string::npos);
  CHECK(warned("--", "answer-by-convert").find("to `own`, `renamed`, `q4` and") !=
        std::string::npos);
  CHECK(read("copy/exercises/assignment.yaml").find("visibility") == std::string::npos);
}

}  // namespace
}  // namespace deltahat::test
