// Files for tests. Test programs run from the project's root.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace deltahat::test {

// A fresh folder that is removed with this object.
class Scratch {
 public:
  Scratch();
  ~Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  const std::filesystem::path& path() const { return path_; }
  // Makes missing folders, and returns the file's full path.
  std::string write(const std::string& name, std::string_view bytes) const;
  std::string read(const std::string& name) const;
  bool has(const std::string& name) const;

 private:
  std::filesystem::path path_;
};

std::string contents_of(const std::filesystem::path& file);

// A folder of public files that is kept beside the checkout, in ../shared. Where it is absent,
// the calling test is reported as skipped, so it must be in the suite "optional".
std::optional<std::filesystem::path> shared_folder(const std::string& name);

}  // namespace deltahat::test
