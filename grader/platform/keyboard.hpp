// Single key presses, and Ctrl-C, for a command that keeps running.
#pragma once

#include <termios.h>

#include <chrono>
#include <optional>

namespace deltahat {

// While it lives, a terminal passes keys on without waiting for Enter.
class Keyboard {
 public:
  Keyboard();
  ~Keyboard();
  Keyboard(const Keyboard&) = delete;
  Keyboard& operator=(const Keyboard&) = delete;

  // Nothing if the time passes first. An interrupt or a hang-up reads as 'q'.
  std::optional<char> wait(std::chrono::milliseconds time);

 private:
  std::optional<termios> saved_;
  bool listening_ = true;
};

}  // namespace deltahat
