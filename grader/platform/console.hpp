// The standard streams, and the terminal that they may be.
#pragma once

#include <termios.h>

#include <chrono>
#include <cstdint>
#include <optional>
#include <string_view>

namespace deltahat {

enum class Stream : std::uint8_t { output, errors };

// Only a terminal does, and never under NO_COLOR.
bool takes_colour(Stream stream);
// Flushed at once. False if it could not be written.
bool print(Stream stream, std::string_view text);

// On standard error, once a run has lasted long enough to wonder about. Time decides nothing else.
class ProgressLine {
 public:
  ~ProgressLine();
  void show(std::string_view stage, std::size_t done, std::size_t total);

 private:
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
  bool must_erase_ = false;
};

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
