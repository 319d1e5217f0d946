#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <functional>

#include "grader/base/text.hpp"
#include "grader/classroom/grading_run.hpp"
#include "grader/classroom/lms/lms.hpp"
#include "grader/classroom/reports/outputs.hpp"
#include "grader/cli/command.hpp"
#include "grader/platform/console.hpp"

namespace deltahat::cli {
namespace {

class GradeCommand : public Command {
 public:
  Usage usage() override {
    std::vector<std::string> systems, hosts;
    for (const classroom::Lms& lms : classroom::all_lms()) systems.emplace_back(lms.title);
    std::ranges::sort(systems);
    for (const auto& [name, results] : classroom::hosts()) hosts.push_back(name);
    return {
        "grade",
        "Grade a class, from its download to the gradebook",
        "deltahat grade homework submissions.zip -o graded\n"
        "deltahat grade homework submissions.zip -o graded --roster canvas-export.csv",
        {{"EXERCISES", &options_.exercises, "A spec, an assignment or a folder", true},
         {"SUBMISSIONS", &options_.submissions,
          "A zip or folder from " + english_list(systems, "or") + ", or a folder for each student",
          true},
         {"-o,--output", &options_.folder, "The folder for the grades, the report and the feedback",
          true},
         {"--roster", &options_.roster, "The LMS's gradebook export, to fill in as gradebook.csv"},
         {"--column", &options_.column, "The heading of the roster's column for the grades"},
         {"--no-scale", &options_.no_scale,
          "Write totals as they are, whatever that column's maximum"},
         {"--zero-unreadable", &options_.zero_unreadable,
          "Write the totals of held students too, with 0 for what was not read"},
         {"--overrides", &options_.overrides,
          "Your own decisions (overrides.csv in the output folder)"},
         {"--no-html", &options_.no_html, "Write no report and no feedback pages"},
         {"--host", &options_.host,
          "Grade one student's folder, and write this host's results.json", false, hosts},
         {"-j,--jobs", &jobs_, "Threads to use (one for each core)"},
         {"--max-unpacked", &options_.download.unpacked,
          fmt::format("Bytes unpacked from archives ({})", options_.download.unpacked)}}};
  }

  Outcome run(const Session& session) override {
    if (options_.roster.empty() && (!options_.column.empty() || options_.no_scale)) {
      throw InputError(Code::bad_call,
                       "--column and --no-scale are about a roster. Add --roster FILE.");
    }
    if (!options_.host.empty() && !(options_.roster.empty() && options_.overrides.empty())) {
      throw InputError(Code::bad_call,
                       "--host grades one submission, without a roster or overrides.");
    }
    ProgressLine progress;
    options_.download.limits = session.limits;
    options_.workers = {static_cast<unsigned>(std::min<std::uint64_t>(jobs_, 1'024)),
                        std::bind_front(&ProgressLine::show, &progress)};
    auto summary = classroom::run_grading(options_);
    return {Exit::done, text_of(summary, session.style), std::move(summary.json), summary.findings};
  }

 private:
  std::string text_of(const classroom::GradingSummary& summary, Style style) const {
    if (!options_.host.empty())
      return fmt::format("Wrote {}.\n", printable(summary.files[0].first));
    std::string text =
        style.paint(Colour::bold, printable(summary.title)) + ": " + summary.overview + "\n";
    for (const auto& [path, purpose] : summary.files) {
      const std::string padding(13 - std::filesystem::path(path).filename().string().size(), ' ');
      text += fmt::format("  {}{}  {}\n", style.paint(Colour::blue, printable(path)), padding,
                          printable(purpose));
    }
    return text;
  }

  classroom::GradingOptions options_;
  std::uint64_t jobs_ = 0;
};

}  // namespace

extern const CommandEntry grade_command{CommandEntry::instructors, make_command<GradeCommand>};

}  // namespace deltahat::cli
