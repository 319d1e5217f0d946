#include <doctest/doctest.h>

#include "grader/base/finding.hpp"
#include "grader/platform/output.hpp"
#include "grader/platform/parallel.hpp"
#include "grader/tests/support/scratch.hpp"

namespace deltahat::test {
namespace {

TEST_CASE("output changes only on commit, and only generated files are ever removed") {
  const Scratch scratch;
  {
    Output output(scratch.path(), Contents::grades);
    for (const char* name : {"kept", "pages/stale", "pages/edited"}) output.write(name, "first");
    output.commit();
    CHECK_THROWS_AS(Output(scratch.path(), Contents::grades), InputError);
  }
  scratch.write("pages/edited", "with the instructor's remarks");
  scratch.write("pages/own", "the instructor's");
  Output(scratch.path(), Contents::grades).write("kept", "abandoned");
  CHECK(scratch.read("kept") == "first");

  Output output(scratch.path(), Contents::grades);
  output.write("kept", "second");
  output.commit();
  CHECK(scratch.read("kept") == "second");
  CHECK(!scratch.has("pages/stale"));
  CHECK(scratch.has("pages/edited"));
  CHECK(scratch.has("pages/own"));
}

TEST_CASE("the lowest job's failure is the one reported, on any number of threads") {
  for (const unsigned threads : {1U, 4U}) {
    const auto job = [](std::size_t i) {
      if (i >= 50) throw InputError(Code::file_error, std::to_string(i));
    };
    CHECK_THROWS_WITH(Workers{threads}.each("", 100, job), "50");
  }
}

}  // namespace
}  // namespace deltahat::test
