#include "grader/platform/system.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#ifdef __linux__
#include <sys/auxv.h>
#endif

#include <cerrno>
#include <cstdlib>
#include <random>

#include "grader/base/finding.hpp"

namespace deltahat {
namespace {

void check_read(bool succeeded) {
  if (succeeded) return;
  throw InputError(Code::cannot_read,
                   "This file cannot be read: " + std::generic_category().message(errno) + ".");
}

}  // namespace

std::optional<FileStamp> stamp_of(const std::filesystem::path& file) {
  struct stat status {};
  std::error_code gone;
  if (stat(file.c_str(), &status) != 0) return std::nullopt;
  return FileStamp{last_write_time(file, gone), status.st_size, status.st_ino};
}

PlainFile::PlainFile(const std::string& path)
    : descriptor_(open(path.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC)) {
  check_read(descriptor_.is_open());
}

std::int64_t PlainFile::modified() const {
  struct stat status {};
  check_read(fstat(descriptor_.get(), &status) == 0);
  return status.st_mtime;
}

std::size_t PlainFile::read(char* buffer, std::size_t size) const {
  const ssize_t count = ::read(descriptor_.get(), buffer, size);
  check_read(count >= 0);
  return static_cast<std::size_t>(count);
}

TemporaryFolder::TemporaryFolder() {
  std::string name = std::filesystem::temp_directory_path() / "deltahat-XXXXXX";
  if (mkdtemp(name.data()) == nullptr)
    throw InputError(Code::file_error, "Cannot make " + name + ".");
  path = name;
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  remove_all(path, ignored);
}

std::optional<std::filesystem::path> portable_self() {
#if defined(__linux__) && defined(__x86_64__)
  if (getauxval(AT_BASE) == 0) return "/proc/self/exe";  // it has no dynamic loader
#endif
  return std::nullopt;
}

std::string random_salt() {
  std::random_device random;
  return fmt::format("{:08x}{:08x}{:08x}{:08x}", random(), random(), random(), random());
}

}  // namespace deltahat
