#include "grader/platform/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "grader/base/finding.hpp"
#include "grader/platform/descriptor.hpp"

namespace deltahat {
namespace {

namespace fs = std::filesystem;

enum class Access : std::uint8_t { read, write };

InputError file_error(Access access, const fs::path& file, int cause) {
  return InputError(
      Error(cause == ENOENT && access == Access::read ? Code::no_such_file : Code::file_error,
            "Cannot {} {}: {}.", access == Access::read ? "read" : "write", file.string(),
            std::generic_category().message(cause))
          .in(file));
}

LimitReached file_too_large(const fs::path& file, const Limits& limits) {
  return LimitReached(Error(Code::file_too_large,
                            "This file is larger than {} bytes. --max-bytes raises the limit.",
                            limits.bytes)
                          .in(file));
}

std::string read_to_end(int descriptor, const fs::path& file, const Limits& limits) {
  struct stat status {};
  if (fstat(descriptor, &status) != 0) throw file_error(Access::read, file, errno);
  const auto expected = static_cast<std::uint64_t>(S_ISREG(status.st_mode) ? status.st_size : 0);
  if (expected > limits.bytes) throw file_too_large(file, limits);

  constexpr std::size_t least_growth = 4096;
  std::string bytes(expected + 1, '\0');
  std::size_t filled = 0;
  while (true) {
    if (filled == bytes.size()) bytes.resize(filled + std::max(filled, least_growth));
    const ssize_t got = read(descriptor, bytes.data() + filled, bytes.size() - filled);
    if (got == 0) break;
    if (got < 0 && errno != EINTR) throw file_error(Access::read, file, errno);
    if (got > 0) filled += static_cast<std::size_t>(got);
    if (filled > limits.bytes) throw file_too_large(file, limits);
  }
  bytes.resize(filled);
  return bytes;
}

// Returns errno, or 0.
int write_through(const fs::path& file, int flags, std::string_view bytes) {
  constexpr mode_t before_umask = 0666;
  Descriptor out(open(file.c_str(), O_WRONLY | O_CLOEXEC | flags, before_umask));
  if (!out.is_open()) return errno;
  while (!bytes.empty()) {
    const ssize_t wrote = write(out.get(), bytes.data(), bytes.size());
    if (wrote < 0 && errno != EINTR) return errno;
    if (wrote > 0) bytes.remove_prefix(static_cast<std::size_t>(wrote));
  }
  return out.close() ? 0 : errno;
}

void make_parent_folders(const fs::path& file) {
  std::error_code error;
  if (file.has_parent_path()) fs::create_directories(file.parent_path(), error);
  if (error) throw file_error(Access::write, file, error.value());
}

}  // namespace

std::string read_file(const fs::path& file, const Limits& limits) {
  if (file == "-") return read_to_end(STDIN_FILENO, file, limits);
  const Descriptor in(open(file.c_str(), O_RDONLY | O_CLOEXEC));
  if (!in.is_open()) throw file_error(Access::read, file, errno);
  return read_to_end(in.get(), file, limits);
}

void write_file(const fs::path& file, std::string_view bytes) {
  std::error_code absent;
  // A rename would replace a device or a pipe, such as /dev/null, with a plain file.
  if (fs::is_other(fs::status(file, absent))) {
    if (const int cause = write_through(file, 0, bytes))
      throw file_error(Access::write, file, cause);
    return;
  }
  make_parent_folders(file);
  static std::atomic<unsigned> serial = 0;
  const fs::path draft =
      file.parent_path() / fmt::format(".deltahat-{}-{}.tmp", getpid(), ++serial);
  int cause = write_through(draft, O_CREAT | O_TRUNC | O_NOFOLLOW, bytes);
  if (cause == 0 && std::rename(draft.c_str(), file.c_str()) != 0) cause = errno;
  if (cause == 0) return;
  unlink(draft.c_str());
  throw file_error(Access::write, file, cause);
}

bool write_new_file(const fs::path& file, std::string_view bytes) {
  make_parent_folders(file);
  const int cause = write_through(file, O_CREAT | O_EXCL, bytes);
  if (cause != 0 && cause != EEXIST) throw file_error(Access::write, file, cause);
  return cause == 0;
}

fs::path write_backup(const fs::path& file, std::string_view bytes) {
  for (int number = 1;; ++number) {
    fs::path backup = fmt::format("{}.~{}~", file.string(), number);
    if (write_new_file(backup, bytes)) return backup;
  }
}

}  // namespace deltahat
