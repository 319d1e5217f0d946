// Files and other programs. A failure is an InputError that names the file and the cause.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/base/limits.hpp"

namespace deltahat {

// "-" is standard input. Past `limits.bytes` it throws LimitReached without reading on.
std::string read_file(const std::filesystem::path& file, const Limits& limits);
// Writes beside the file and renames, so a reader sees the old bytes or the new. Makes folders.
void write_file(const std::filesystem::path& file, std::string_view bytes);
// False, with nothing changed, if the file exists.
bool write_new_file(const std::filesystem::path& file, std::string_view bytes);
// Keeps what is about to be replaced, as FILE.~1~ or the next free number, and returns that name.
std::filesystem::path write_backup(const std::filesystem::path& file, std::string_view bytes);

std::optional<std::filesystem::path> find_program(std::string_view name);

struct ProgramResult {
  int exit_code = 0;  // 128 + the signal, if one ended it
  std::string output;
  std::string errors;
};
// Without a shell: `arguments[0]` is a path, or a name to look for on PATH.
ProgramResult run_program(const std::vector<std::string>& arguments, std::string_view input = {},
                          const std::filesystem::path& folder = {});

}  // namespace deltahat
