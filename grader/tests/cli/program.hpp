// Runs the built program, as a user does.
#pragma once

#include <nlohmann/json.hpp>

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "grader/platform/files.hpp"
#include "grader/tests/support/scratch.hpp"

namespace deltahat::test {

struct Call : ProgramResult {
  nlohmann::json json() const { return nlohmann::json::parse(output); }
  // On either stream.
  bool says(std::string_view text) const;
};

std::string program_path();
// In `folder`, or else in the project's root.
Call call(std::vector<std::string> arguments, const std::filesystem::path& folder = {},
          std::string_view input = {});

}  // namespace deltahat::test
