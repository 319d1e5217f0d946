// What the program has to say about a user's file, and the two ways in which work on one stops.
#pragma once

#include <fmt/core.h>

#include <array>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "grader/base/codes.hpp"

namespace deltahat {

// A span on one line of a file as its author sees it. Lines and columns count from 1, columns and
// lengths in code points; 0 is unknown.
struct Place {
  std::uint32_t line = 0;
  std::uint32_t column = 0;
  std::uint32_t length = 0;

  bool known() const { return line != 0; }
  bool operator==(const Place&) const = default;
};

enum class Severity { error, warning, note };
inline const char* name_of(Severity severity) {
  return std::array{"error", "warning", "note"}[static_cast<std::size_t>(severity)];
}

// A word, a language term or a number that a message speaks of, so that a program can check it.
struct Fact {
  std::string name;
  std::variant<std::string, std::uint64_t> value;
};

struct Finding {
  Code code{};
  Severity severity = Severity::error;
  std::string message;  // whole sentences: what happened, and what to change
  Place place;
  std::string file;                 // empty for the file being read; whoever opened it fills it in
  std::string pointer;              // a few words to print beside the carets under `place`
  std::vector<std::string> detail;  // lines to print in a fixed-width font, such as a trace
  std::string on_page;  // the message for a student who has controls and no file, if it differs
  std::vector<Fact> facts;

  Finding& about(std::vector<Fact> claimed) {
    facts = std::move(claimed);
    return *this;
  }
  Finding& in(std::string own_file) {
    file = std::move(own_file);
    return *this;
  }
  // Ends the message with what to do, which depends on where the student works.
  Finding& advise(const std::string& in_file, const std::string& with_controls) {
    on_page = message + with_controls;
    message += in_file;
    return *this;
  }
};

// Makes a `Made` from a code, perhaps a place, and either a message or a format and its arguments.
template <class Made, Severity chosen>
struct Worded : Made {
  using Made::Made;
  Worded(Code id, Place at, std::string text) : Made(Finding{id, chosen, std::move(text), at}) {}
  Worded(Code id, std::string text) : Worded(id, Place(), std::move(text)) {}
  template <class First, class... Rest>
  Worded(Code id, Place at, fmt::format_string<const First&, const Rest&...> format,
         const First& first, const Rest&... rest)
      : Worded(id, at, fmt::vformat(format, fmt::make_format_args(first, rest...))) {}
  template <class First, class... Rest>
  Worded(Code id, fmt::format_string<const First&, const Rest&...> format, const First& first,
         const Rest&... rest)
      : Worded(id, fmt::vformat(format, fmt::make_format_args(first, rest...))) {}
};
using Error = Worded<Finding, Severity::error>;
using Warning = Worded<Finding, Severity::warning>;
using Note = Worded<Finding, Severity::note>;

class Failure : public std::runtime_error {
 public:
  explicit Failure(Finding cause) : std::runtime_error(cause.message), finding(std::move(cause)) {}

  Finding finding;
};

// The file or the call cannot be used: exit code 2, status `invalid`.
struct InputError : Worded<Failure, Severity::error> {
  using Worded::Worded;
};

// One of the Limits was reached: exit code 3, status `undecided`.
struct LimitReached : Worded<Failure, Severity::error> {
  using Worded::Worded;
};

}  // namespace deltahat
