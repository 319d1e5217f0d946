// What a command declares and returns. dispatch.cpp parses the call and prints the outcome.
#pragma once

#include <nlohmann/json.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "grader/base/limits.hpp"
#include "grader/views/json.hpp"
#include "grader/views/terminal.hpp"

namespace deltahat::cli {

enum class Exit : std::uint8_t { done = 0, wrong = 1, unusable = 2, limit = 3 };

inline Exit exit_for(const Failure& failure) {
  return dynamic_cast<const LimitReached*>(&failure) != nullptr ? Exit::limit : Exit::unusable;
}

// A name that starts with "-" is an option, as in "-o,--output"; any other is positional.
struct Parameter {
  std::string name;
  std::variant<bool*, std::string*, std::vector<std::string>*, std::uint64_t*> value;
  std::string help;
  bool required = false;
  std::vector<std::string> choices;
};

struct Usage {
  std::string name;
  std::string summary;
  std::string examples;  // lines for the end of --help
  std::vector<Parameter> parameters;
  Limits limits;  // before the --max-… flags, which every command takes
  bool takes_json = true;
};

struct Session {
  bool json = false;
  Style style;  // for standard output
  Limits limits;
};

struct Outcome {
  Exit exit = Exit::done;
  std::string text;            // standard output without --json
  Json json = Json::object();  // and with it
  // Appended to the JSON's `findings`, or printed on standard error with their source lines.
  std::vector<Finding> findings;
};

class Command {
 public:
  virtual ~Command() = default;
  // The parameters point at members, which are filled in before `run`.
  virtual Usage usage() = 0;
  // May throw InputError (exit code 2) or LimitReached (3).
  virtual Outcome run(const Session& session) = 0;
};

// Each file in commands/ defines one, and dispatch.cpp lists them.
struct CommandEntry {
  enum Audience : std::uint8_t { students, anyone, instructors } audience;
  std::unique_ptr<Command> (*make)();
};

template <class Which>
std::unique_ptr<Command> make_command() {
  return std::make_unique<Which>();
}

}  // namespace deltahat::cli
