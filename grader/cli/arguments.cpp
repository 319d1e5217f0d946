// The command line, by CLI11. No other file includes that library.
#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/cli/dispatch.hpp"
#include "grader/exercise/fields.hpp"

namespace deltahat::cli {
namespace {

// CLI11 gives a meaning to values such as `[a,b]`, `++` and "". Behind this mark they stay text.
constexpr char literal_mark = '\x01';

std::string unmarked(const std::string& value) {
  return value.starts_with(literal_mark) ? value.substr(1) : value;
}

// In the reverse order that CLI11 takes.
std::vector<std::string> marked_arguments(const std::vector<std::string>& arguments) {
  std::vector<std::string> marked;
  bool options_ended = false;
  for (const std::string& argument : arguments) {
    if (argument == "--" && !options_ended) {
      options_ended = true;
      continue;
    }
    const bool option = !options_ended && argument.size() > 1 && argument.starts_with('-');
    marked.push_back(option ? argument : literal_mark + argument);
  }
  std::reverse(marked.begin(), marked.end());
  return marked;
}

std::vector<Parameter> limit_parameters(Limits& limits) {
  return {{"--max-bytes", &limits.bytes, "Size of one file"},
          {"--max-nesting", &limits.nesting, "Depth of a document or an expression"},
          {"--max-alias-nodes", &limits.alias_nodes, "Values copied by YAML aliases"},
          {"--max-regex-size", &limits.regex_size, "Size of an expression, repeats written out"},
          {"--max-states", &limits.states, "States explored by one construction"}};
}

std::string long_name(const Parameter& parameter) {
  return parameter.name.substr(parameter.name.rfind(',') + 1);
}

void assign(const Parameter& parameter, const std::string& text) {
  if (auto* const* number = std::get_if<std::uint64_t*>(&parameter.value)) {
    constexpr std::int64_t most = 1'000'000'000'000;
    **number =
        static_cast<std::uint64_t>(read_integer(Node::scalar(text), long_name(parameter), 1, most));
  } else if (auto* const* list = std::get_if<std::vector<std::string>*>(&parameter.value)) {
    (*list)->push_back(text);
  } else if (parameter.choices.empty()) {
    *std::get<std::string*>(parameter.value) = text;
  } else {
    *std::get<std::string*>(parameter.value) =
        parameter.choices[read_choice(Node::scalar(text), long_name(parameter), parameter.choices)];
  }
}

CLI::Option* declare(CLI::App& app, const Parameter& parameter) {
  if (auto* const* flag = std::get_if<bool*>(&parameter.value)) {
    return app.add_flag_callback(
        parameter.name, [set = *flag] { *set = true; }, parameter.help);
  }
  const auto take = [parameter](const CLI::results_t& values) {
    for (const std::string& value : values) assign(parameter, unmarked(value));
    return true;
  };
  CLI::Option* option = app.add_option(parameter.name, take, parameter.help);
  const bool named = parameter.name.starts_with('-');
  const bool number = std::holds_alternative<std::uint64_t*>(parameter.value);
  if (named) option->type_name(number ? "N" : "VALUE");
  if (!parameter.choices.empty()) option->type_name(join(parameter.choices, "|"));
  if (std::holds_alternative<std::vector<std::string>*>(parameter.value)) {
    option->expected(1, -1)->allow_extra_args(!named)->take_all();
  }
  return option->required(parameter.required);
}

InputError bad_call(const Usage& usage, const std::string& message) {
  return {Code::bad_call, "{} See `deltahat {} --help`.", message, usage.name};
}

InputError unexpected_argument(const Usage& usage, const CLI::App& app) {
  const std::string extra = app.remaining().front();
  if (!extra.starts_with('-')) {
    return bad_call(usage, fmt::format("`{}` is one argument too many.", unmarked(extra)));
  }
  const auto names = mapped(app.get_options(), [](const auto* each) { return each->get_name(); });
  return bad_call(
      usage, fmt::format("`{}` is not an option of `{}`. {}", extra, usage.name,
                         did_you_mean(extra.substr(0, extra.find('=')), names,
                                      "If it is a word or a file's name, put `--` before it.")));
}

}  // namespace

std::optional<std::string> parse_arguments(const Usage& usage,
                                           const std::vector<std::string>& arguments,
                                           Limits& limits) {
  CLI::App app(usage.summary, "deltahat " + usage.name);
  app.allow_extras();
  app.set_help_flag("-h,--help", "Print this help");
  app.get_formatter()->column_width(26);
  app.get_formatter()->label("REQUIRED", "");
  app.footer("Examples:\n" + wrap(trim(usage.examples), "  ", std::string::npos));
  for (const Parameter& parameter : usage.parameters) declare(app, parameter);
  if (usage.takes_json) app.add_flag("--json")->description("Print one JSON object");
  limits = usage.limits;
  for (Parameter& parameter : limit_parameters(limits)) {
    parameter.help += fmt::format(" ({})", *std::get<std::uint64_t*>(parameter.value));
    declare(app, parameter)->group("Limits");
  }

  try {
    std::vector<std::string> marked = marked_arguments(arguments);
    app.parse(marked);
  } catch (const CLI::CallForHelp&) {
    return app.help();
  } catch (const CLI::ParseError& error) {
    if (!app.remaining().empty()) throw unexpected_argument(usage, app);
    throw bad_call(usage, replace_all(error.what(), {&literal_mark, 1}, "") + ".");
  }
  if (!app.remaining().empty()) throw unexpected_argument(usage, app);
  return std::nullopt;
}

}  // namespace deltahat::cli
