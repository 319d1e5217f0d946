#include <doctest/doctest.h>

#include <array>
#include <sstream>

#include "grader/classroom/input/archive.hpp"
#include "grader/tests/cli/program.hpp"
#include "grader/tests/cli/samples.hpp"

namespace deltahat::test {
namespace {

// Only the two scripts and the program become executable, as on Gradescope.
void unpack_autograder(const Scratch& root, const std::string& zip) {
  auto reader = classroom::ArchiveReader::of_file(zip);
  while (const auto entry = reader.next()) {
    std::string bytes;
    std::array<char, 65'536> buffer{};
    while (const std::size_t count = reader.read(buffer.data(), buffer.size())) {
      bytes.append(buffer.data(), count);
    }
    const std::string folder =
        entry->name == "run_autograder" ? "autograder/" : "autograder/source/";
    const std::string file = root.write(folder + entry->name, bytes);
    if (!entry->name.starts_with("exercises/"))
      permissions(std::filesystem::path(file), std::filesystem::perms::owner_all);
  }
}

// A shell and its libraries are all that the chroot has: no locales, no /proc, no /tmp.
void copy_shell(const Scratch& root) {
  std::istringstream words("/bin/sh " + run_program({"ldd", "/bin/sh"}).output);
  for (std::string word; words >> word;) {
    if (!word.starts_with('/')) continue;
    const std::filesystem::path copy = root.write(word.substr(1), contents_of(word));
    permissions(copy, std::filesystem::perms::owner_all);
  }
}

TEST_CASE("the autograder runs in a bare chroot laid out as Gradescope's" *
          doctest::test_suite("optional")) {
  const Scratch work, root;
  work.write("hw.yaml",
             "feedback: counterexample\nexercises:\n  - {id: no-11, points: 6, aliases: [q1]}\n"
             "  - regex-no-11\n  - even-ones\n");
  const Call packed = call({"gradescope", "hw.yaml", "-o", "a.zip", "--json"}, work.path());
  if (packed.says("not-static")) {
    MESSAGE("skipped: the program is not static");
    return;
  }
  REQUIRE(packed.exit_code == 0);
  unpack_autograder(root, work.path() / "a.zip");
  copy_shell(root);
  const auto in_chroot = [&](const std::string& command) {
    return run_program({"env", "PATH=/usr/sbin:/usr/bin:/sbin:/bin", "chroot", root.path(),
                        "/bin/sh", "-c", command});
  };
  if (in_chroot(":").exit_code != 0) {
    MESSAGE("skipped: this user may not chroot");
    return;
  }
  root.write("autograder/submission/work.zip",
             classroom::write_zip({{"José/ε Q1.yaml", wrong_no_11}}));
  root.write("autograder/submission/regex-no-11.yaml", "regex: (0+10)*(ε+1)\n");
  root.write("autograder/submission/untitled.yaml", right_no_11);
  const ProgramResult run =
      in_chroot("/autograder/source/setup.sh && cd /autograder && ./run_autograder");
  REQUIRE_MESSAGE(run.exit_code == 0, run.errors);

  const auto results = nlohmann::json::parse(root.read("autograder/results/results.json"));
  const auto& tests = results["tests"];
  CHECK(results["output_format"] == "text");
  CHECK(results["output"].get<std::string>().find("untitled.yaml") != std::string::npos);
  CHECK(results["score"] == 10 + tests[0]["score"].get<double>());
  CHECK(tests[0]["max_score"] == 6);
  CHECK(tests[0]["output"].get<std::string>().find("accepts 11") != std::string::npos);
  CHECK(tests[1]["status"] == "passed");
  CHECK(tests[2]["extra_data"]["status"] == "missing");
}

}  // namespace
}  // namespace deltahat::test
