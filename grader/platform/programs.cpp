// Running other programs, as files.hpp declares it.
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <system_error>

#include "grader/base/finding.hpp"
#include "grader/base/text.hpp"
#include "grader/platform/files.hpp"

extern char** environ;  // NOLINT: POSIX has no header that must declare it

namespace deltahat {
namespace {

InputError cannot_run(std::string_view program, int cause) {
  return {Code::cannot_run, "Cannot run {}: {}.", program, std::generic_category().message(cause)};
}

// A nameless file stands in for each pipe, so neither side can block on the other.
class Channel {
 public:
  Channel(std::string_view program, std::string_view bytes) : file_(std::tmpfile()) {
    const bool written =
        file_ && (bytes.empty() || std::fwrite(bytes.data(), bytes.size(), 1, file_.get()) == 1);
    if (!written || std::fflush(file_.get()) != 0) throw cannot_run(program, errno);
    std::rewind(file_.get());
    fcntl(descriptor(), F_SETFD, FD_CLOEXEC);
  }

  int descriptor() const { return fileno(file_.get()); }

  std::string contents() const {
    std::rewind(file_.get());
    std::string bytes;
    std::array<char, 1 << 14> block{};
    while (const std::size_t got = std::fread(block.data(), 1, block.size(), file_.get())) {
      bytes.append(block.data(), got);
    }
    return bytes;
  }

 private:
  struct Close {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };
  std::unique_ptr<std::FILE, Close> file_;
};

int exit_code_of(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  constexpr int signal_base = 128;
  return WIFEXITED(status) ? WEXITSTATUS(status) : signal_base + WTERMSIG(status);
}

}  // namespace

std::optional<std::filesystem::path> find_program(std::string_view name) {
  const char* search_path = std::getenv("PATH");
  for (const std::string_view folder : split(search_path != nullptr ? search_path : "", ':')) {
    if (folder.empty()) continue;
    std::filesystem::path program = std::filesystem::path(folder) / name;
    std::error_code absent;
    if (is_regular_file(program, absent) && access(program.c_str(), X_OK) == 0) return program;
  }
  return std::nullopt;
}

ProgramResult run_program(const std::vector<std::string>& arguments, std::string_view input,
                          const std::filesystem::path& folder) {
  const std::string& program = arguments.front();
  const std::array<Channel, 3> streams{{{program, input}, {program, {}}, {program, {}}}};
  std::vector<std::string> owned = arguments;
  std::vector<char*> pointers;
  for (std::string& argument : owned) pointers.push_back(argument.data());
  pointers.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (std::size_t i = 0; i < streams.size(); ++i) {
    posix_spawn_file_actions_adddup2(&actions, streams[i].descriptor(), static_cast<int>(i));
  }
  if (!folder.empty()) posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
  pid_t child = 0;
  const int cause =
      posix_spawnp(&child, program.c_str(), &actions, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (cause != 0) throw cannot_run(program, cause);

  const int exit_code = exit_code_of(child);
  return {exit_code, streams[1].contents(), streams[2].contents()};
}

}  // namespace deltahat
