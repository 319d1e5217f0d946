#include "grader/platform/output.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>

#include <algorithm>
#include <csignal>
#include <cstring>

#include "grader/base/finding.hpp"
#include "grader/base/text.hpp"
#include "grader/platform/files.hpp"

namespace deltahat {
namespace {

namespace fs = std::filesystem;

constexpr const char* manifest_name = ".deltahat-output";
constexpr std::string_view manifest_header = "format 1\n";

// It only has to notice an edit: FNV-1a, eight bytes at a time.
std::string checksum(std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325 ^ bytes.size();
  for (std::size_t at = 0; at < bytes.size(); at += sizeof hash) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes.data() + at, std::min(sizeof word, bytes.size() - at));
    hash = (hash ^ word) * 0x100000001B3;
    hash ^= hash >> 32U;
  }
  return fmt::format("{:016x}", hash);
}

void check_written(const std::error_code& error, const fs::path& file) {
  if (!error) return;
  throw InputError(Code::file_error, "Cannot write {}: {}.", file.string(), error.message());
}

// Name to checksum.
std::map<std::string, std::string> read_manifest(const fs::path& folder) {
  std::error_code absent;
  if (!fs::is_regular_file(folder / manifest_name, absent)) return {};
  const std::string manifest = read_file(folder / manifest_name, Limits::generous());
  if (!manifest.starts_with(manifest_header)) return {};
  std::map<std::string, std::string> files;
  for (const std::string_view line : split(manifest, '\n')) {
    const auto tab = line.find('\t');
    if (tab == std::string_view::npos) continue;
    const fs::path name = fs::path(line.substr(tab + 1)).lexically_normal();
    if (name.is_relative() && !name.string().starts_with("..")) files[name] = line.substr(0, tab);
  }
  return files;
}

// Each command always writes one file that the other never does.
bool holds_output(const fs::path& folder, Contents contents) {
  const auto files = read_manifest(folder);
  std::error_code absent;
  return files.contains(contents == Contents::grades ? "grades.csv" : "problems.html") &&
         any_of(files, [&](const auto& file) { return fs::exists(folder / file.first, absent); });
}

void check_not_in_handout(const fs::path& folder) {
  std::error_code error;
  for (fs::path outer = fs::weakly_canonical(fs::absolute(folder, error), error);
       outer.has_relative_path(); outer = outer.parent_path()) {
    if (!holds_output(outer, Contents::handout)) continue;
    throw InputError(Code::mixed_output,
                     "{} holds a handout, so grades written there could reach the "
                     "students. Choose a folder outside it.",
                     outer.string());
  }
}

// The depth is bounded, as the folder may be somebody's home.
void check_holds_no_grades(const fs::path& folder, int depth) {
  if (holds_output(folder, Contents::grades)) {
    throw InputError(Code::mixed_output,
                     "{} holds grades, which would reach the students along with the "
                     "handout. Choose another folder.",
                     folder.string());
  }
  if (depth == 0) return;
  std::error_code error, unknown;
  for (fs::directory_iterator at(folder, error), end; !error && at != end; at.increment(error)) {
    if (at->is_directory(unknown)) check_holds_no_grades(at->path(), depth - 1);
  }
}

Descriptor claim_folder(const fs::path& folder, Contents contents) {
  if (contents == Contents::handout) {
    check_holds_no_grades(folder, 3);
  } else if (contents == Contents::grades) {
    check_not_in_handout(folder);
  } else if (holds_output(folder, Contents::grades) || holds_output(folder, Contents::handout)) {
    throw InputError(Code::mixed_output,
                     "{} holds a class's grades or a handout. Give --host a folder of its own.",
                     folder.string());
  }
  std::error_code error;
  fs::create_directories(folder, error);
  check_written(error, folder);
  Descriptor lock(::open(folder.c_str(), O_RDONLY | O_CLOEXEC));
  if (flock(lock.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    throw InputError(Code::output_busy, "Another run is writing to {}. Wait for it.",
                     folder.string());
  }
  return lock;
}

// Holds back Ctrl-C and its like while old and new files stand side by side.
class SignalPause {
 public:
  SignalPause() {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &previous_);
  }
  ~SignalPause() { pthread_sigmask(SIG_SETMASK, &previous_, nullptr); }
  SignalPause(const SignalPause&) = delete;
  SignalPause& operator=(const SignalPause&) = delete;

 private:
  sigset_t previous_{};
};

}  // namespace

Output::Output(fs::path folder, Contents contents)
    : folder_(std::move(folder)),
      staging_(folder_ / ".deltahat-staging"),
      lock_(claim_folder(folder_, contents)),
      earlier_(read_manifest(folder_)) {
  std::error_code error;
  fs::remove_all(staging_, error);
  check_written(error, staging_);
}

Output::~Output() {
  std::error_code ignored;
  fs::remove_all(staging_, ignored);
}

void Output::write(const std::string& name, std::string_view bytes) {
  write_new_file(staging_ / name, bytes);
  std::string sum = checksum(bytes);
  const std::scoped_lock lock(mutex_);
  written_[name] = std::move(sum);
}

bool Output::is_somebodys_work(const std::string& name) const {
  const auto entry = earlier_.find(name);
  std::error_code absent;
  return fs::exists(folder_ / name, absent) &&
         (entry == earlier_.end() || !fs::is_regular_file(folder_ / name, absent) ||
          checksum(read_file(folder_ / name, {.bytes = UINT64_MAX})) != entry->second);
}

std::vector<Finding> Output::commit() {
  std::vector<Finding> backups;
  std::error_code error;
  std::string manifest(manifest_header);
  for (const auto& [name, sum] : written_) {
    manifest += fmt::format("{}\t{}\n", sum, name);
    const fs::path file = folder_ / name;
    fs::create_directories(file.parent_path(), error);
    check_written(error, file);
    if (fs::is_directory(file, error))
      check_written(make_error_code(std::errc::is_a_directory), file);
  }
  for (const auto& [name, sum] : written_) {
    const fs::path file = folder_ / name;
    if (!fs::is_regular_file(file, error) || !is_somebodys_work(name)) continue;
    const std::string bytes = read_file(file, {.bytes = UINT64_MAX});
    if (checksum(bytes) == sum) continue;
    backups.push_back(Warning(
        Code::backup, "{} {}, so it is kept as {}.", file.string(),
        earlier_.contains(name) ? "was edited since the last run" : "is not from an earlier run",
        write_backup(file, bytes).filename().string()));
  }
  const SignalPause pause;
  for (const auto& [name, sum] : written_) {
    fs::rename(staging_ / name, folder_ / name, error);
    check_written(error, folder_ / name);
  }
  for (const auto& [name, sum] : earlier_) {
    if (written_.contains(name) || !fs::exists(folder_ / name, error) || is_somebodys_work(name))
      continue;
    fs::remove(folder_ / name, error);
    if (fs::path(name).has_parent_path())
      fs::remove((folder_ / name).parent_path(), error);  // if empty
  }
  write_file(folder_ / manifest_name, manifest);
  return backups;
}

}  // namespace deltahat
