#include <doctest/doctest.h>

#include "grader/tests/cli/program.hpp"
#include "grader/tests/cli/samples.hpp"

namespace deltahat::test {
namespace {

void write_course(const Scratch& scratch, const std::string& feedback) {
  scratch.write("exercises/model.yaml", right_no_11 + "explanation: SECRET reasoning\n");
  scratch.write(
      "exercises/q1.yaml",
      "# SECRET remark\nkind: dfa\ntitle: 100% {of} \\it_em\nprompt: No `11`, for $5 & ε.\n"
      "alphabet: [0, 1]\nlanguage: {automaton: model.yaml}\nhints: [HINTED]\n");
  scratch.write("exercises/assignment.yaml",
                "title: Week 1\nfeedback: " + feedback + "\nexercises: [q1: 4, first-subsets]\n");
}

bool handout_mentions(const Scratch& scratch, std::string_view text) {
  for (const auto& entry : std::filesystem::recursive_directory_iterator(scratch.path() / "out")) {
    if (entry.is_regular_file() && contents_of(entry).find(text) != std::string::npos) return true;
  }
  return false;
}

TEST_CASE("a handout is a workspace without comments, and without hints below full feedback") {
  const Scratch scratch;
  for (const std::string feedback : {"full", "counterexample"}) {
    write_course(scratch, feedback);
    const Call made = call({"handout", "exercises", "-o", "out", "--no-pdf"}, scratch.path());
    CHECK(made.says("--sealed hides it"));
    CHECK(!handout_mentions(scratch, "SECRET"));
    CHECK(handout_mentions(scratch, "HINTED") == (feedback == "full"));
  }
  CHECK(call({"check", "q1", "--json"}, scratch.path() / "out").json()["status"] == "missing");
  scratch.write("out/answers/q1.yaml", wrong_no_11);
  const auto verdict = call({"check", "q1", "--json"}, scratch.path() / "out").json();
  CHECK(verdict["points"] == 4);
  CHECK(verdict["wrongly_accepted"] == "11");
  CHECK(verdict["repair"].is_null());
}

TEST_CASE("a sealed handout confirms an answer without holding the language") {
  const Scratch scratch;
  write_course(scratch, "full");
  REQUIRE(call({"handout", "exercises", "-o", "out", "--sealed", "--no-pdf"}, scratch.path())
              .exit_code == 0);
  const std::string spec = scratch.read("out/exercises/q1.yaml");
  CHECK(spec.find("transitions") == std::string::npos);
  CHECK(spec.find("examples") != std::string::npos);
  scratch.write("out/answers/q1.yaml", right_no_11);
  CHECK(call({"check", "q1"}, scratch.path() / "out").exit_code == 0);
  scratch.write("out/answers/q1.yaml", wrong_no_11);
  CHECK(call({"check", "q1"}, scratch.path() / "out").exit_code == 1);
}

TEST_CASE("handout overwrites neither the instructor's specs nor an answer") {
  const Scratch scratch;
  write_course(scratch, "full");
  const std::string spec = scratch.read("exercises/q1.yaml");
  CHECK(call({"handout", "exercises", "-o", ".", "--no-pdf"}, scratch.path()).exit_code == 2);
  CHECK(scratch.read("exercises/q1.yaml") == spec);
  scratch.write("out/answers/q1.yaml", wrong_no_11);
  CHECK(call({"handout", "exercises", "-o", "out", "--no-pdf"}, scratch.path()).says("is kept"));
  CHECK(scratch.read("out/answers/q1.yaml") == wrong_no_11);
}

TEST_CASE("without LuaLaTeX, handout says so and writes the rest") {
  const Scratch scratch;
  write_course(scratch, "full");
  const Call made{run_program({"env", "PATH=", program_path(), "handout", "exercises", "-o", "out"},
                              "", scratch.path())};
  CHECK(made.exit_code == 0);
  CHECK(made.says("texlive-luatex"));
  CHECK(scratch.read("out/problems.html").find("<code>11</code>") != std::string::npos);
  CHECK(scratch.has("out/answers/first-subsets.yaml"));
}

TEST_CASE("the PDF problem sheet prints the instructor's text as it is" *
          doctest::test_suite("optional")) {
  if (!find_program("lualatex") || !find_program("pdftotext")) {
    MESSAGE("skipped: it needs lualatex and pdftotext");
    return;
  }
  const Scratch scratch;
  write_course(scratch, "full");
  const Call made = call({"handout", "exercises", "-o", "out"}, scratch.path());
  REQUIRE_MESSAGE(scratch.has("out/problems.pdf"), made.errors);
  const Call text{run_program({"pdftotext", "out/problems.pdf", "-"}, "", scratch.path())};
  CHECK(text.says("100% {of} \\it_em"));
  CHECK(text.says("for $5 &"));
  CHECK(text.says("4 points"));
}

}  // namespace
}  // namespace deltahat::test
