// What the system knows of a file, of this program, and of chance.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <tuple>

#include "grader/platform/descriptor.hpp"

namespace deltahat {

// Time, size and inode: it changes with every save, even one by rename.
using FileStamp = std::tuple<std::filesystem::file_time_type, std::int64_t, std::uint64_t>;
std::optional<FileStamp> stamp_of(const std::filesystem::path& file);

// A stranger's file: a link is not followed, and a pipe does not block. Throws InputError.
class PlainFile {
 public:
  explicit PlainFile(const std::string& path);

  std::int64_t modified() const;  // in seconds since 1970
  // Up to `size` more bytes; 0 at the end.
  std::size_t read(char* buffer, std::size_t size) const;

 private:
  Descriptor descriptor_;
};

// A fresh folder that is removed with this object. Throws InputError.
struct TemporaryFolder {
  TemporaryFolder();
  ~TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;

  std::filesystem::path path;
};

// This program's file, if it is static and for x86-64 Linux, and so runs on any such system.
std::optional<std::filesystem::path> portable_self();
// 128 bits that nobody can guess, in hexadecimal.
std::string random_salt();

}  // namespace deltahat
