// The student's loop: init, list, show, hint, check and watch.
#include <doctest/doctest.h>

#include "grader/formats/format.hpp"
#include "grader/tests/cli/program.hpp"
#include "grader/tests/cli/samples.hpp"

namespace deltahat::test {
namespace {

// A workspace with two exercises of its own, `one` and `two`, both about "no 11".
struct SmallWorkspace : Scratch {
  SmallWorkspace() {
    const std::string spec =
        "kind: dfa\nalphabet: [0, 1]\nlanguage: {not: {contains: 11}}\nhints: [Think., Draw.]\n";
    write("exercises/one.yaml", spec);
    write("exercises/two.yaml", spec);
    write("exercises/assignment.yaml", "exercises: [one, two]\n");
    REQUIRE(run({"init"}).exit_code == 0);
  }

  Call run(const std::vector<std::string>& arguments) const { return call(arguments, path()); }
};

}  // namespace

TEST_CASE("init writes a starter for each exercise, and never overwrites") {
  const Scratch folder;
  const auto first = call({"init", "my work", "--json"}, folder.path()).json();
  CHECK(first["created"].size() >= 80);
  CHECK(folder.read("my work/answers/no-11.yaml").find("no 1 follows a 1") != std::string::npos);

  folder.write("my work/answers/no-11.yaml", "half an idea");
  const auto second = call({"init", "--json"}, folder.path() / "my work").json();
  CHECK(second["created"].empty());
  CHECK(folder.read("my work/answers/no-11.yaml") == "half an idea");
}

TEST_CASE("a solved exercise is remembered, and the next one comes up") {
  const SmallWorkspace space;
  CHECK(space.run({"check", "--json"}).json()["status"] == "missing");
  space.write("answers/one.yaml", right_no_11);
  const Call solved = space.run({"check"});
  CHECK(solved.exit_code == 0);
  CHECK(solved.says("1 of 2 solved\nNext: deltahat show two"));
  CHECK(call({"show", "--json"}, space.path() / "answers").json()["exercise"] == "two");
  CHECK(space.run({"list"}).says("✓ one"));

  space.write("answers/one.yaml", wrong_no_11);
  CHECK(space.run({"check", "answers/one.yaml"}).exit_code == 1);
  CHECK(space.run({"list", "--json"}).json()["next"] == "one");
}

TEST_CASE("whatever convert writes into answers/ in a format that is read, check finds") {
  int tried = 0;
  for (const Format& format : all_formats()) {
    for (const Ending& ending : format.endings) {
      if (!ending.is_written || format.read == nullptr) continue;
      const SmallWorkspace space;
      const std::string file = "answers/one" + std::string(ending.text);
      INFO(file);
      space.write("draft.yaml", right_no_11);
      REQUIRE(space.run({"convert", "draft.yaml", "-o", file, "--force"}).exit_code == 0);
      CHECK(space.run({"check", "one"}).exit_code == 0);
      tried += ending.text == ".table" ? 1 : 0;
    }
  }
  CHECK(tried == 1);
}

TEST_CASE("an answer in another format is found beside the starter") {
  const SmallWorkspace space;
  space.write("draft.yaml", right_no_11);
  REQUIRE(space.run({"convert", "draft.yaml", "-o", "answers/one.jff"}).exit_code == 0);
  space.write("answers/one.yaml", space.read("answers/one.yaml"));
  CHECK(space.run({"check", "one"}).exit_code == 0);
  CHECK(space.run({"convert", "draft.yaml", "-o", "answers/one.yaml"}).exit_code == 2);
}

TEST_CASE("an answer is found whatever the case, separators or copy number in its name") {
  for (const std::string name : {"ONE.yaml", "one (1).yaml", "o_n-e(12).yaml.txt"}) {
    CAPTURE(name);
    const SmallWorkspace space;
    space.write("answers/" + name, right_no_11);
    CHECK(space.run({"check", "one"}).exit_code == 0);
    CHECK(space.run({"check", "answers/" + name, "--json"}).json()["exercise"] == "one");
    CHECK(space.run({"check", "two", "--json"}).json()["status"] == "missing");
  }
}

TEST_CASE("digits that a separator parts stay apart in a file's name") {
  const SmallWorkspace space;
  space.write("exercises/q1-1.yaml", space.read("exercises/one.yaml"));
  space.write("exercises/assignment.yaml", "exercises: [q1-1]\n");
  space.write("answers/q11.yaml", right_no_11);
  CHECK(space.run({"check", "--json"}).json()["status"] == "missing");
  space.write("answers/Q1_1.yaml", right_no_11);
  CHECK(space.run({"check"}).exit_code == 0);
}

TEST_CASE("a workspace's answer takes its alphabet from the exercise that it is named for") {
  const SmallWorkspace space;
  const std::string file =
      space.write("answers/one.yaml", "start: A\naccept: A\ntransitions: {A: {else: A}}\n");
  CHECK(call({"run", file, "01", "--json"}).json()["runs"][0]["accepted"] == true);
}

TEST_CASE("a wrong answer that names another exercise is told so") {
  const SmallWorkspace space;
  space.write("answers/one.yaml", "exercise: two\n" + wrong_no_11);
  CHECK(space.run({"check", "one"}).says("This file says `exercise: two`"));
  CHECK_FALSE(space.run({"check", "two", "answers/one.yaml"}).says("This file says"));
}

TEST_CASE("hints come one at a time, and the last is the repair") {
  const SmallWorkspace space;
  space.write("answers/one.yaml", wrong_no_11);
  const Call first = space.run({"hint"});
  CHECK(first.says("Hint 1 of 2: Think."));
  CHECK_FALSE(first.says("Draw."));
  CHECK(space.run({"hint", "--json"}).json()["hint"] == "Draw.");
  CHECK(space.run({"hint"}).says("Last hint: send B on 1 to C."));
}

TEST_CASE("a progress file of format 1 opens") {
  const SmallWorkspace space;
  space.write("deltahat-progress.yaml",
              "format: 1\nsolved:\n  - one\n  - retired\nhints:\n  two: 1\n");
  CHECK(space.run({"hint", "--json"}).json()["hint"] == "Draw.");
  CHECK(space.read("deltahat-progress.yaml").find("retired") != std::string::npos);
}

TEST_CASE("a progress file that cannot be read is never lost") {
  const SmallWorkspace space;
  space.write("answers/one.yaml", right_no_11);
  space.write("deltahat-progress.yaml", "format: 2\nnovelty: 1\n");
  CHECK(space.run({"check"}).exit_code == 2);
  CHECK(space.read("deltahat-progress.yaml") == "format: 2\nnovelty: 1\n");

  space.write("deltahat-progress.yaml", "<<<<<<< HEAD\n");
  CHECK(space.run({"check", "--all"}).says("1 of 2 solved"));
  CHECK(space.read("deltahat-progress.yaml.~1~") == "<<<<<<< HEAD\n");
}

TEST_CASE("watch rechecks on a save, also by rename, and moves on") {
  const SmallWorkspace space;
  space.write("wrong", wrong_no_11);
  space.write("right", right_no_11);
  const ProgramResult result = run_program({"timeout", "120", "sh", "-c", R"(
    seen() { until grep -q "$1" log; do sleep 0.05; done; }
    : > log
    "$0" watch > log < /dev/null &
    seen 'Edit answers/one.yaml'
    cat wrong > answers/one.yaml
    seen 'one: not yet'
    cp right answers/.one.tmp && mv answers/.one.tmp answers/one.yaml
    seen 'Edit answers/two.yaml'
    cat right > answers/two.yaml
    wait $!)",
                                            program_path()},
                                           "", space.path());
  CHECK(result.exit_code == 0);
  CHECK(space.read("log").find("You have solved them all.") != std::string::npos);
}

}  // namespace deltahat::test
