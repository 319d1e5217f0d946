#include <doctest/doctest.h>
#include <sys/stat.h>

#include "grader/base/text.hpp"
#include "grader/platform/files.hpp"
#include "grader/tests/classroom/course.hpp"
#include "grader/tests/support/scratch.hpp"

namespace deltahat::test {
namespace {

using classroom::write_zip;

std::string outcomes_of_zip(const std::string& bytes) {
  const Scratch scratch;
  return Graded(scratch.write("download.zip", bytes), {}).outcomes();
}

TEST_CASE("names in UTF-8 and in code page 437, whatever the locale") {
  CHECK(Graded({{"José/ε q1.yaml", right_answer}}).grades.students.at(0).results[0].path() ==
        "José/ε q1.yaml");
  const std::string ascii = write_zip({{"Jos# M@ller/q1.yaml", right_answer}});
  CHECK(outcomes_of_zip(replace_all(ascii, "Jos# M@ller", "Jos\x82 M\x81ller")) ==
        "José Müller: correct missing");
  CHECK(outcomes_of_zip(replace_all(ascii, "Jos# M@ller/", "Jos\x82 M\x81ller\\")) ==
        "José Müller: correct missing");
}

TEST_CASE("a folder's name in Latin-1, or in both Unicode forms") {
  const Scratch scratch;
  scratch.write("Zo\xEB/q1.yaml", right_answer);
  scratch.write("Zoe\u0308/q2.yaml", wrong_answer);
  CHECK(Graded(scratch.path(), {}).outcomes() == "Zoë: correct wrong");
}

TEST_CASE("a download that is cut short is refused, and not graded as a smaller class") {
  const std::string zip = write_zip({{"ann/q1.yaml", right_answer}, {"bo/q1.yaml", right_answer}});
  CHECK_THROWS_AS(outcomes_of_zip(zip.substr(0, zip.find("PK\3\4", 4))), InputError);
  CHECK_THROWS_AS(outcomes_of_zip(zip.substr(0, zip.size() - 30)), InputError);
}

TEST_CASE("a damaged or locked entry costs only its own exercise") {
  const std::string zip = write_zip({{"ann/q1.yaml", right_answer}, {"ann/q2.yaml", right_answer}});
  const std::size_t data = 30 + static_cast<std::size_t>(zip[26] + zip[28]);
  for (const std::size_t at : {data, data + 9, data + 30}) {
    std::string damaged = zip;
    damaged[at] = '\xFF';
    CHECK(outcomes_of_zip(damaged) == "ann: invalid correct");
  }
  std::string locked = zip;
  locked[6] |= 1;
  locked[locked.find("PK\1\2") + 8] |= 1;
  CHECK(outcomes_of_zip(locked) == "ann: invalid correct");
}

TEST_CASE("a student's damaged zip is reported") {
  const Graded graded(
      {{"ann/work.zip", "PK\3\4 and no more"}, {"ann/q2.zip", ""}, {"bo/q1.yaml", right_answer}});
  CHECK(graded.outcomes() == "ann: missing invalid; bo: correct missing");
  CHECK(graded.unmatched() == "ann/work.zip unreadable");
  CHECK(graded.grades.students[0].unmatched.at(0).needs_attention);
}

TEST_CASE("what is too large to read is undecided, and the answers beside it are graded") {
  Setting setting;
  setting.options.limits.bytes = 100'000;
  CHECK(Graded({{"ann/q1.yaml", right_answer + std::string(200'000, '\n')},
                {"ann/q2.yaml", right_answer}},
               setting)
            .outcomes() == "ann: undecided correct");

  setting = {};
  setting.options.unpacked = 20 * 300'000;
  Files bomb(10, {"filler.txt", std::string(200'000, 'x')});
  bomb.push_back({"q1.yaml", right_answer + std::string(200'000, '\n')});
  bomb.push_back({"q2.yaml", right_answer});
  CHECK(Graded({{"ann.zip", write_zip(bomb)}, {"bo/q1.yaml", right_answer}}, setting).outcomes() ==
        "ann: undecided correct; bo: correct missing");
}

TEST_CASE("zips are opened five deep, and no deeper") {
  std::string zip = write_zip({{"q1.yaml", right_answer}});
  for (int depth = 1; depth < 5; ++depth) zip = write_zip({{"more.zip", zip}});
  const Graded graded({{"ann/a.zip", zip}, {"bo/a.zip", write_zip({{"more.zip", zip}})}});
  CHECK(graded.outcomes() == "ann: correct missing; bo: undecided undecided");
  CHECK(name_of(graded.grades.students[1].unmatched.at(0).code) == "unreadable");
}

TEST_CASE("links and pipes are never read") {
  const Scratch scratch;
  const std::string model = scratch.write("models/q1.yaml", right_answer);
  scratch.write("class/bo/q1.yaml", wrong_answer);
  const auto ann = scratch.path() / "class" / "ann";
  std::filesystem::create_directory(ann);
  std::filesystem::create_symlink(model, ann / "q1.yaml");
  std::filesystem::create_directory_symlink(scratch.path() / "models", ann / "more");
  REQUIRE(mkfifo((ann / "q2.yaml").c_str(), 0600) == 0);
  const Graded graded(scratch.path() / "class", {});
  CHECK(graded.outcomes() == "ann: invalid invalid; bo: wrong missing");
  CHECK(graded.unmatched() == "ann/more unreadable");

  REQUIRE(run_program({"tar", "czf", "class.tar.gz", "class"}, "", scratch.path()).exit_code == 0);
  CHECK(Graded(scratch.path() / "class.tar.gz", {}).outcomes() == graded.outcomes());
}

TEST_CASE("a tar that is cut at any block is refused") {
  const Scratch scratch;
  scratch.write("ann/q1.yaml", right_answer);
  scratch.write("bo/" + std::string(95, 'x') + "_q1.yaml", right_answer);
  for (const char* format : {"--format=gnu", "--format=pax"}) {
    REQUIRE(run_program({"tar", format, "-cf", "class.tar", "ann", "bo"}, "", scratch.path())
                .exit_code == 0);
    const std::string tar = scratch.read("class.tar");
    CHECK(outcomes_of_zip(tar) == "ann: correct missing; bo: correct missing");
    for (std::size_t size = 512; size < tar.rfind("start:") + 1'024; size += 512) {
      CAPTURE(size);
      CHECK_THROWS_AS(outcomes_of_zip(tar.substr(0, size)), InputError);
    }
  }
}

}  // namespace
}  // namespace deltahat::test
