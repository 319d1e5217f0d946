// Which exercises a student has solved, and how many hints they have seen.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "grader/base/finding.hpp"

namespace deltahat::cli {

struct Progress {
  std::set<std::string> solved;
  std::map<std::string, std::uint32_t> hints;

  bool operator==(const Progress&) const = default;
};

std::string progress_text(const Progress& progress);
// No file is no progress. A damaged one is kept under another name and started afresh, with a
// warning; one in a newer format is an InputError.
Progress load_progress(const std::filesystem::path& file, std::vector<Finding>& findings);

}  // namespace deltahat::cli
