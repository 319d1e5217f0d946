#include "grader/platform/console.hpp"

#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>

namespace deltahat {
namespace {

volatile std::sig_atomic_t asked_to_stop = 0;

void note_stop_signal(int /*signal*/) { asked_to_stop = 1; }

std::FILE* file_of(Stream stream) { return stream == Stream::output ? stdout : stderr; }

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

bool takes_colour(Stream stream) {
  return isatty(fileno(file_of(stream))) != 0 && environment("NO_COLOR").empty() &&
         environment("TERM") != "dumb";
}

bool print(Stream stream, std::string_view text) {
  return std::fwrite(text.data(), 1, text.size(), file_of(stream)) == text.size() &&
         std::fflush(file_of(stream)) == 0;
}

ProgressLine::~ProgressLine() {
  if (must_erase_) print(Stream::errors, "\r\x1b[K");
}

void ProgressLine::show(std::string_view stage, std::size_t done, std::size_t total) {
  static const bool terminal = isatty(STDERR_FILENO) != 0;
  const auto now = std::chrono::steady_clock::now();
  if (now - last_ < std::chrono::milliseconds(terminal ? 250 : 3'000)) return;
  last_ = now;
  must_erase_ = terminal;
  const std::string line = fmt::format("{}: {}%", stage, 100 * done / total);
  print(Stream::errors, terminal ? "\r\x1b[K" + line : line + "\n");
}

Keyboard::Keyboard() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) std::signal(signal, note_stop_signal);
  termios mode{};
  if (tcgetattr(STDIN_FILENO, &mode) != 0) return;
  // A background job that touches its terminal is suspended.
  listening_ = tcgetpgrp(STDIN_FILENO) == getpgrp() || tcgetpgrp(STDIN_FILENO) < 0;
  if (!listening_) return;
  saved_ = mode;
  mode.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
  mode.c_cc[VMIN] = 1;
  mode.c_cc[VTIME] = 0;
  tcsetattr(STDIN_FILENO, TCSANOW, &mode);
}

Keyboard::~Keyboard() {
  if (saved_) tcsetattr(STDIN_FILENO, TCSANOW, &*saved_);
}

std::optional<char> Keyboard::wait(std::chrono::milliseconds time) {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  const int ready = poll(&input, listening_ ? 1 : 0, static_cast<int>(time.count()));
  if (asked_to_stop != 0) return 'q';
  if (ready <= 0) return std::nullopt;
  char key = 0;
  listening_ = read(STDIN_FILENO, &key, 1) == 1;
  return listening_ ? std::optional(key) : std::nullopt;
}

}  // namespace deltahat
