// What release 1 stored and offered, held against the built program. 1/README.md has the promises.
#include <doctest/doctest.h>

#include <iterator>
#include <map>
#include <set>
#include <sstream>

#include "grader/tests/cli/program.hpp"

namespace deltahat::test {
namespace {

using nlohmann::json;
using Texts = std::set<std::string>;

const char* const release_1 = "grader/tests/release/1";

json record() { return json::parse(contents_of(std::string(release_1) + "/interface.json")); }

std::vector<std::string> words_of(const std::string& text) {
  std::istringstream words(text);
  return {std::istream_iterator<std::string>(words), {}};
}

// The program writes into what it opens, so each test has a copy.
struct Stored : Scratch {
  Stored() { std::filesystem::copy(release_1, path(), std::filesystem::copy_options::recursive); }

  json ask(const std::string& command, const std::string& folder = ".", int exit_code = 0) const {
    const Call made = call(words_of(command + " --json"), path() / folder);
    CHECK_MESSAGE(made.exit_code == exit_code, command, "\n", made.output, made.errors);
    return made.json();
  }
};

Texts exercises_with(const json& rows, const char* key, const json& value) {
  Texts ids;
  for (const json& row : rows) {
    if (row.at(key) == value) ids.insert(row.at("exercise").get<std::string>());
  }
  return ids;
}

// The first column of a help text, in which `-o,--output` and `nfa|dfa` are two terms each.
Texts terms_of(const std::string& help) {
  Texts terms;
  std::istringstream lines(help);
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with("  ") || line.starts_with("  deltahat ")) continue;
    std::string column = line.substr(0, line.find("  ", 2));
    for (char& each : column) each = each == ',' || each == '|' ? ' ' : each;
    for (const std::string& word : words_of(column)) terms.insert(word);
  }
  return terms;
}

void collect_fields(const json& value, const std::string& path, Texts& fields) {
  static const Texts enumerations{".status", ".kind", ".severity", ".accepted_by", ".layout"};
  const bool enumerated = !path.empty() && enumerations.contains(path.substr(path.rfind('.')));
  fields.insert(path + " " +
                (enumerated && value.is_string() ? value.get<std::string>() : value.type_name()));
  if (!value.is_structured()) return;
  for (const auto& item : value.items()) {
    collect_fields(item.value(), path + (value.is_array() ? "[]" : "." + item.key()), fields);
  }
}

void expect_none_dropped(const json& recorded, const Texts& present) {
  REQUIRE(!recorded.empty());
  for (const std::string each : recorded) CHECK_MESSAGE(present.contains(each), "dropped: ", each);
}

TEST_CASE_FIXTURE(Stored, "a workspace lists 8 solved, and keeps the hints seen") {
  const Texts solved{"ends-in-1",   "even-ones", "first-regex", "first-subsets",
                     "first-words", "no-11",     "set-builder", "short-words"};
  SUBCASE("as it was stored") {}
  SUBCASE("after its answers are judged again") {
    const json checked = ask("check --all", "workspace", 1);
    CHECK(exercises_with(checked.at("results"), "status", "correct") == solved);
  }
  const json listed = ask("list", "workspace");
  CHECK(listed.at("solved") == 8);
  CHECK(exercises_with(listed.at("exercises"), "solved", true) == solved);
  const std::map<std::string, int> seen{
      {"guess-the-end", 1}, {"prove-parity", 1}, {"short-words", 3}, {"starts-with-ab", 3}};
  for (const auto& hints : seen) {
    INFO(hints.first);
    CHECK(ask("hint " + hints.first, "workspace").at("number") == hints.second + 1);
  }
}

TEST_CASE_FIXTURE(Stored, "the site's download grades as 12 correct") {
  const Call graded =
      call({"grade", "exercises", path() / "site-download.zip", "-o", path() / "out", "--no-html"});
  REQUIRE_MESSAGE(graded.exit_code == 0, graded.errors);
  const json results = json::parse(read("out/results.json"));
  CHECK(results.at("unmatched").empty());
  REQUIRE(results.at("students").size() == 1);
  const json& answers = results.at("students").at(0).at("results");
  CHECK(exercises_with(answers, "status", "correct").size() == 12);
  CHECK(exercises_with(answers, "status", "wrong") ==
        Texts{"even-ones", "no-11", "river-crossing"});
}

TEST_CASE_FIXTURE(Stored, "a sealed handout confirms each right answer, and no wrong one") {
  for (const std::string id : {"q1", "q2", "q3", "q4", "q5"}) {
    CHECK(ask("check " + id, "sealed-handout", 1).at("status") == "missing");
    write("sealed-handout/answers/" + id + ".yaml", read("hw1-answers/" + id + ".yaml"));
    CHECK(ask("check " + id, "sealed-handout").at("status") == "correct");
  }
  // It agrees with every sample word, so only the hash can tell.
  write("sealed-handout/answers/q3.yaml", "regex: (1+01*0)* + 0000000\n");
  CHECK(ask("check q3", "sealed-handout", 1).at("status") == "wrong");
}

TEST_CASE_FIXTURE(Stored, "a graded folder is graded into again, with its override applied") {
  const std::string overrides = read("graded/overrides.csv");
  ask("grade hw1 canvas-class.zip -o graded");
  const json after = json::parse(read("graded/results.json"));
  CHECK(after.contains("version"));  // release 1 wrote none, so this run wrote the file
  CHECK(read("graded/overrides.csv") == overrides);

  std::map<std::string, json> students;
  for (const json& student : after.at("students")) students[student.at("id")] = student;
  CHECK(students.size() == 8);
  const json& overridden = students.at("104").at("results").at(0);
  CHECK(overridden.at("score") == 7);
  CHECK(overridden.at("comment") == "Graded from the PDF.");
  // The others' files were unreadable or unmatched, and a later release may do better.
  CHECK(students.at("101").at("total") == 50);
  CHECK(students.at("102").at("total") == 45);
  CHECK(students.at("104").at("total") == 7);
}

TEST_CASE("no command, flag or choice of release 1 is dropped") {
  const json flags = record().at("flags");
  for (const auto& command : flags.items()) {
    INFO(command.key());
    const Call help = call({command.key(), "--help"});
    CHECK(help.exit_code == 0);
    expect_none_dropped(command.value(), terms_of(help.output));
  }
}

TEST_CASE("no task of release 1's ./run is dropped") {
  expect_none_dropped(record().at("tasks"), terms_of(run_program({"./run", "help"}).output));
}

TEST_CASE_FIXTURE(Stored, "no exercise of release 1 is dropped") {
  expect_none_dropped(record().at("exercises"),
                      exercises_with(ask("list").at("exercises"), "solved", false));
}

TEST_CASE("release 1's calls keep their exit codes and JSON fields") {
  const json recorded = record();
  for (const json& group : recorded.at("outputs")) {
    const Stored stored;
    for (const auto& file : recorded.at("files").items()) {
      stored.write(file.key(), file.value().get<std::string>());
    }
    Texts fields;
    for (const auto& each : group.at("calls").items()) {
      const json printed = stored.ask(each.key(), "workspace", each.value());
      const std::string file = group.value("file", "");
      collect_fields(file.empty() ? printed : json::parse(stored.read(file)), "", fields);
    }
    INFO(group.at("calls").dump());
    expect_none_dropped(group.at("fields"), fields);
  }
}

}  // namespace
}  // namespace deltahat::test
