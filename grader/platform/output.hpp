// A folder of generated files, replaced together.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

#include "grader/base/finding.hpp"
#include "grader/platform/descriptor.hpp"

namespace deltahat {

enum class Contents : std::uint8_t { grades, hosted_results, handout };

// Files are written to a hidden folder, and renamed into place only by `commit`, so a run that is
// killed leaves the earlier output whole. A manifest remembers what was generated, so that nothing
// else in the folder is ever removed. A failure is an InputError.
class Output {
 public:
  // Refuses a folder in which grades would lie beside or inside a handout, and one in which a
  // host's results would replace a class's.
  Output(std::filesystem::path folder, Contents contents);
  ~Output();
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  // Any thread may call this.
  void write(const std::string& name, std::string_view bytes);
  // Whether `name` exists, and is not as an earlier run left it.
  bool is_somebodys_work(const std::string& name) const;
  // Also removes what an earlier run wrote and this one did not, unless somebody has changed it.
  // What it replaces of somebody's work is kept as a backup, with a warning.
  std::vector<Finding> commit();

 private:
  std::filesystem::path folder_;
  std::filesystem::path staging_;
  Descriptor lock_;
  std::map<std::string, std::string> earlier_;  // name to checksum
  std::map<std::string, std::string> written_;
  std::mutex mutex_;
};

}  // namespace deltahat
