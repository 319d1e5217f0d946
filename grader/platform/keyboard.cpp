#include "grader/platform/keyboard.hpp"

#include <poll.h>
#include <unistd.h>

#include <csignal>

namespace deltahat {
namespace {

volatile std::sig_atomic_t asked_to_stop = 0;

void note_stop_signal(int /*signal*/) { asked_to_stop = 1; }

}  // namespace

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
