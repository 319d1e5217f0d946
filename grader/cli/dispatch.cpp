#include "grader/cli/dispatch.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <new>

#include "grader/base/list.hpp"
#include "grader/base/text.hpp"
#include "grader/cli/input.hpp"
#include "grader/platform/console.hpp"

namespace deltahat::cli {

// In the order of --help.
DELTAHAT_LIST(CommandEntry, all_commands, init_command, list_command, show_command, hint_command,
              check_command, watch_command, run_command, info_command, equiv_command,
              convert_command, lint_command, handout_command, grade_command, gradescope_command)

namespace {

std::string overview() {
  std::string text =
      "Deltahat is a workbook of finite automata with an exact auto-grader.\n\n"
      "Usage: deltahat COMMAND [ARGUMENTS] [--json]\n";
  constexpr std::array headings{"For students", "For any automaton", "For instructors"};
  std::size_t headed = 0;
  for (const CommandEntry& entry : all_commands()) {
    if (entry.audience == headed) text += fmt::format("\n{}:\n", headings[headed++]);
    const Usage usage = entry.make()->usage();
    text += fmt::format("  {:<12}{}\n", usage.name, usage.summary);
  }
  return text +
         "\nExample:\n  deltahat init automata && cd automata && deltahat watch\n\n"
         "`deltahat COMMAND --help` says more. Exit codes: 0 done, correct or equivalent;\n"
         "1 wrong or different; 2 unusable file or call; 3 a limit was reached.\n";
}

std::unique_ptr<Command> command_named(const std::string& name) {
  std::vector<std::string> names;
  for (const CommandEntry& entry : all_commands()) {
    std::unique_ptr<Command> command = entry.make();
    names.push_back(command->usage().name);
    if (names.back() == name) return command;
  }
  throw InputError(Code::unknown_command, "`{}` is not a command. {}", name,
                   did_you_mean(name, names, "The commands are " + english_list(names) + "."));
}

bool has_flag(const std::vector<std::string>& arguments, std::string_view flag) {
  const auto end = std::find(arguments.begin(), arguments.end(), "--");
  return std::find(arguments.begin(), end, flag) != end;
}

Outcome plain_outcome(const std::string& key, const std::string& text) {
  Outcome outcome{.text = text};
  outcome.json[key] = text;
  return outcome;
}

Outcome answer_without_command(const std::vector<std::string>& flags) {
  if (has_flag(flags, "--version") || has_flag(flags, "-V")) {
    Outcome outcome{.text = "deltahat " DELTAHAT_VERSION "\n"};
    outcome.json["version"] = DELTAHAT_VERSION;
    return outcome;
  }
  Outcome outcome = plain_outcome("help", overview());
  if (!has_flag(flags, "--help") && !has_flag(flags, "-h")) {
    outcome.exit = Exit::unusable;
    outcome.findings.push_back(Error(Code::no_command, "Name a command."));
  }
  return outcome;
}

Outcome perform(std::vector<std::string> arguments, Session& session) {
  if (!arguments.empty() && arguments.front() == "help") {
    arguments.erase(arguments.begin());
    arguments.emplace_back("--help");
  }
  const auto name =
      find_if(arguments, [](const std::string& each) { return !each.starts_with('-'); });
  if (name == arguments.end()) return answer_without_command(arguments);

  const std::unique_ptr<Command> command = command_named(*name);
  arguments.erase(name);
  if (const auto help = parse_arguments(command->usage(), arguments, session.limits)) {
    return plain_outcome("help", *help);
  }
  return command->run(session);
}

Outcome failed(Exit exit, Code code, std::string message, std::vector<std::string> detail = {}) {
  return {.exit = exit,
          .findings = {{.code = code, .message = std::move(message), .detail = std::move(detail)}}};
}

Outcome outcome_of(const std::vector<std::string>& arguments, Session& session) {
  try {
    return perform(arguments, session);
  } catch (const Failure& failure) {
    return {.exit = exit_for(failure), .findings = {failure.finding}};
  } catch (const std::bad_alloc&) {
    return failed(Exit::limit, Code::out_of_memory,
                  "This needs more memory than the machine allows.");
  } catch (const std::filesystem::filesystem_error& error) {
    return failed(
        Exit::unusable, Code::file_error,
        fmt::format("Cannot use {}: {}.", error.path1().string(), error.code().message()));
  } catch (const std::exception& error) {
    return failed(Exit::unusable, Code::internal_error,
                  "This is a fault in Deltahat, not in your file. Please report it, with the "
                  "command and the files.",
                  {error.what()});
  }
}

}  // namespace

void print_findings(const std::vector<Finding>& findings, const Limits& limits) {
  const Style style{takes_colour(Stream::errors)};
  Source source;
  for (const Finding& finding : findings) {
    if (finding.place.known() && finding.file != source.name) {
      source = source_of(finding.file, limits);
    }
    const bool first = &finding == &findings.front();
    print(Stream::errors, (first ? "" : "\n") + problem_text(finding, source, style));
  }
}

int dispatch(const std::vector<std::string>& arguments) {
  Session session{.json = has_flag(arguments, "--json"), .style = {takes_colour(Stream::output)}};
  Outcome outcome = outcome_of(arguments, session);
  if (session.json) {
    Json& findings = outcome.json["findings"];
    if (findings.is_null()) findings = Json::array();
    for (Json& finding : findings_json(outcome.findings)) findings.push_back(std::move(finding));
    outcome.text = dump_json(outcome.json) + "\n";
    outcome.findings.clear();
  }
  if (!print(Stream::output, outcome.text)) {
    outcome =
        failed(Exit::unusable, Code::file_error, "Cannot write the output. Is the disk full?");
  }
  print_findings(outcome.findings, session.limits);
  return static_cast<int>(outcome.exit);
}

}  // namespace deltahat::cli
