// ./run, with stand-ins for the programs that it calls.
#include <doctest/doctest.h>

#include "grader/tests/cli/program.hpp"

namespace deltahat::test {
namespace {

// Runs `./run build` where apt-get fails twice at each step with this error, and then works.
Call build_with_apt_error(const Scratch& root, const std::string& error) {
  root.write("run", contents_of("run"));
  root.write("cmake/packages.txt", "wanted\n");
  root.write("error", error);
  root.write("bin/apt-get",
             "#!/bin/sh\necho $3 >>calls\n"
             "[ $(grep -c $3 calls) = 3 ] || { cat error >&2; exit 100; }\n");
  root.write("bin/sudo", "#!/bin/sh\nexec \"$@\"\n");
  for (const std::string idle : {"dpkg-query", "cmake", "sleep"}) {
    root.write("bin/" + idle, "#!/bin/sh\n");
  }
  return {run_program({"sh", "-c", "chmod +x bin/* && PATH=$PWD/bin:$PATH bash run build"}, "",
                      root.path())};
}

TEST_CASE("./run waits for apt's locks, and says so") {
  const Scratch root;
  const Call built = build_with_apt_error(root, "E: Could not get lock. It is held by process 7");
  CHECK(built.exit_code == 0);
  CHECK(built.says("Waiting for"));
  CHECK(built.says("process 7"));
  CHECK(root.read("calls") == "update\nupdate\nupdate\ninstall\ninstall\ninstall\n");
}

TEST_CASE("./run does not wait on any other error of apt") {
  const Scratch root;
  const Call built = build_with_apt_error(root, "E: Could not open lock file: Permission denied");
  CHECK(built.exit_code == 2);
  CHECK(built.says("Permission denied"));
  CHECK(root.read("calls") == "update\ninstall\n");
}

}  // namespace
}  // namespace deltahat::test
