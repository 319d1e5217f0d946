#include "grader/cli/input.hpp"

#include <map>

#include "grader/formats/answer_file.hpp"
#include "grader/platform/files.hpp"

namespace deltahat::cli {
namespace {

std::map<std::string, std::string>& piped_inputs() {
  static std::map<std::string, std::string> bytes_by_name;
  return bytes_by_name;
}

}  // namespace

bool is_file(const std::string& file) {
  std::error_code absent;
  return file != "-" && std::filesystem::is_regular_file(file, absent);
}

std::string read_input(const std::string& file, const Limits& limits) {
  if (is_file(file)) return read_file(file, limits);
  auto& piped = piped_inputs();
  if (!piped.contains(file)) piped.emplace(file, read_file(file, limits));
  return piped.at(file);
}

Source source_of(const std::string& file, const Limits& limits) {
  if (!is_file(file) && !piped_inputs().contains(file)) return {file, ""};
  try {
    std::vector<Finding> already_reported;
    return {file, decode_text(read_input(file, limits), limits, already_reported)};
  } catch (const Failure&) {
    return {file, ""};
  }
}

}  // namespace deltahat::cli
