#include "grader/tests/support/scratch.hpp"

#include <doctest/doctest.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace deltahat::test {

namespace fs = std::filesystem;

Scratch::Scratch() {
  std::string pattern = (fs::temp_directory_path() / "deltahat-test-XXXXXX").string();
  REQUIRE(mkdtemp(pattern.data()) != nullptr);
  path_ = pattern;
}

Scratch::~Scratch() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

std::string Scratch::write(const std::string& name, std::string_view bytes) const {
  const fs::path file = path_ / name;
  fs::create_directories(file.parent_path());
  std::ofstream(file, std::ios::binary) << bytes;
  return file.string();
}

std::string Scratch::read(const std::string& name) const { return contents_of(path_ / name); }

bool Scratch::has(const std::string& name) const { return fs::exists(path_ / name); }

std::string contents_of(const fs::path& file) {
  const std::ifstream in(file, std::ios::binary);
  REQUIRE_MESSAGE(in.good(), "cannot read ", file.string());
  std::ostringstream bytes;
  bytes << in.rdbuf();
  return bytes.str();
}

std::optional<fs::path> shared_folder(const std::string& name) {
  const fs::path folder = fs::absolute(fs::path("..") / "shared" / name);
  if (fs::is_directory(folder)) return folder;
  MESSAGE("skipped: it reads ../shared/", name, ", which is absent");
  return std::nullopt;
}

}  // namespace deltahat::test
