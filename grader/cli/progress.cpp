// Which exercises a student has solved, and how many hints they have seen.
#include <fmt/core.h>

#include "grader/catalogue/catalogue.hpp"
#include "grader/cli/workspace.hpp"
#include "grader/exercise/exercise.hpp"
#include "grader/exercise/fields.hpp"
#include "grader/formats/answer_file.hpp"
#include "grader/formats/write.hpp"
#include "grader/platform/files.hpp"

namespace deltahat::cli {
namespace {

Progress parse_progress(const std::string& bytes) {
  std::vector<Finding> harmless;
  const Node document = read_document(bytes, Limits(), harmless);
  check_format(document);
  const Fields fields(document, "a progress file", {"format", "solved", "hints"});
  Progress progress;
  for (const Node& id : read_list(fields.require("solved"))) {
    progress.solved.insert(read_text(id, "solved"));
  }
  if (const Node* hints = fields.find("hints")) {
    for (const Entry& entry : hints->entries) {
      progress.hints[entry.key.text] =
          static_cast<std::uint32_t>(read_integer(entry.value, "hints", 0, UINT32_MAX));
    }
  }
  return progress;
}

}  // namespace

std::string progress_text(const Progress& progress) {
  std::string text = "# Your progress. `deltahat check --all` works it out again from answers/.\n";
  text += "format: 1\nsolved:\n";
  for (const std::string& id : progress.solved) text += "  - " + yaml_scalar(id) + "\n";
  text += "hints:\n";
  for (const auto& [id, seen] : progress.hints) {
    text += fmt::format("  {}: {}\n", yaml_scalar(id), seen);
  }
  return text;
}

Progress load_progress(const std::filesystem::path& file, std::vector<Finding>& findings) {
  if (!exists(file)) return {};
  const std::string bytes = read_file(file, Limits());
  try {
    return in_file(file.string(), [&] { return parse_progress(bytes); });
  } catch (const Failure& failure) {
    if (failure.finding.code == Code::newer_format) throw;
    const std::string backup = write_backup(file, bytes).string();
    write_file(file, progress_text({}));
    findings.push_back(Warning(Code::damaged_progress, failure.finding.place,
                               "The progress file could not be read, and is kept as {}. {} "
                               "Run `deltahat check --all` to tick off your answers again.",
                               backup, failure.finding.message)
                           .in(backup));
    return {};
  }
}

}  // namespace deltahat::cli
