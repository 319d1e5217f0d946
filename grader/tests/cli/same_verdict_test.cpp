// `check` and `grade` must give the same verdict on the same bytes. web/tests/verdicts.test.ts
// holds the page to both.
#include <fmt/core.h>

#include <map>

#include "grader/base/text.hpp"
#include "grader/formats/answer_file.hpp"
#include "grader/formats/diagram/layout.hpp"
#include "grader/formats/write.hpp"
#include "grader/tests/cli/program.hpp"
#include "grader/tests/cli/samples.hpp"
#include "grader/tests/judge/judging.hpp"

namespace deltahat::test {
namespace {

struct HandedIn {
  std::string name, bytes;
};

std::string one_of(Dice& dice, const std::vector<std::string>& choices) {
  return choices[dice.below(choices.size())];
}

// Text that mentions an exercise, and is no `exercise:` key.
std::string with_decoy(const std::string& yaml, Dice& dice) {
  const std::string decoy = "exercise: " + one_of(dice, {"remember the dead state", "other"});
  const std::string prose = one_of(
      dice, {"", "# " + decoy + "\n", "explanation: |\n  " + decoy + "\n",
             "note: >\n  The same as in the last\n  " + decoy + "\n",
             "explanation: \"see the\n  " + decoy + "\"\n", "explanation:\n  " + decoy + "\n"});
  return dice.below(2) == 0 ? prose + yaml : yaml + prose;
}

std::string as_saved(const std::string& text, Dice& dice) {
  switch (dice.below(5)) {
    case 0: return "\uFEFF" + replace_all(text, "\n", "\r\n");
    case 1: return text.substr(0, text.size() - dice.below(text.size() / 3));
    default: return text;
  }
}

HandedIn random_file(Dice& dice) {
  Machine machine = std::get<Machine>(read_answer(right_no_11, "", {}).content);
  if (dice.below(2) == 0) machine = slipped(machine, dice);
  const std::string key = one_of(dice, {"", "", "exercise: no-11\n", "Exercise: 'no-11'\n"});
  switch (dice.below(6)) {
    case 0: return {"no-11.txt", as_saved(key + write_table(machine), dice)};
    case 1: return {"no-11.att", as_saved(write_att(machine), dice)};
    case 2: return {"no-11.jff", as_saved(write_jff(machine, ring_layout(machine)), dice)};
    default: return {"no-11.yaml", as_saved(with_decoy(key + write_yaml(machine), dice), dice)};
  }
}

nlohmann::json without_files(nlohmann::json verdict) {
  verdict.erase("file");
  for (auto& finding : verdict["findings"]) finding.erase("file");
  return verdict;
}

}  // namespace

TEST_CASE("check and grade give the same verdict on the same bytes") {
  const Scratch course;
  course.write("homework/no-11.yaml", no_11);
  course.write("homework/other.yaml", no_11);
  Dice dice(2026);
  std::vector<HandedIn> files{
      {"no-11.yaml", right_no_11 + "explanation: |\n  exercise: remember the last symbol\n"}};
  while (files.size() < 200) files.push_back(random_file(dice));
  const auto path_of = [&](std::size_t i) { return fmt::format("class/s{}/{}", i, files[i].name); };
  for (std::size_t i = 0; i < files.size(); ++i) course.write(path_of(i), files[i].bytes);
  REQUIRE(call({"grade", "homework", "class", "-o", "out", "--no-html"}, course.path()).exit_code ==
          0);

  const auto results = nlohmann::json::parse(course.read("out/results.json"));
  REQUIRE(results["students"].size() == files.size());
  std::map<std::string, int> statuses;
  for (const auto& student : results["students"]) {
    const std::size_t i = std::stoul(student["id"].get<std::string>().substr(1));
    const auto checked =
        call({"check", "homework/no-11.yaml", path_of(i), "--json"}, course.path()).json();
    INFO(files[i].bytes);
    CHECK(without_files(student["results"][0]) == without_files(checked));
    if (i == 0) CHECK(student["total"] == 10);
    ++statuses[checked["status"].get<std::string>()];
  }
  for (const char* status : {"correct", "wrong", "invalid"}) CHECK(statuses[status] >= 10);
}

}  // namespace deltahat::test
