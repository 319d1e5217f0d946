#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/cli/command.hpp"
#include "grader/cli/student_text.hpp"
#include "grader/platform/files.hpp"
#include "grader/views/spec_text.hpp"

namespace deltahat::cli {
namespace {

class InitCommand : public Command {
 public:
  Usage usage() override {
    return {"init",
            "Make a workspace, with a starter file for each exercise",
            "deltahat init automata\ndeltahat init           # here; adds only what is missing",
            {{"DIR", &folder_, "Where to make it (default: the current folder)"}}};
  }

  Outcome run(const Session& session) override {
    Outcome outcome;
    const Workspace workspace(folder_, "", session.limits, outcome.findings);
    std::vector<std::string> created;
    std::vector<std::string> kept;
    for (const Exercise& exercise : workspace.catalogue().load_all().exercises) {
      const std::string file = workspace.starter_file(exercise.id);
      (write_new_file(file, starter_text(exercise)) ? created : kept).push_back(file);
    }
    write_new_file(workspace.progress_file(), progress_text({}));

    outcome.json["folder"] = folder_.empty() ? "." : folder_;
    outcome.json["created"] = created;
    outcome.json["kept"] = kept;
    outcome.text = fmt::format("Wrote {} in {}/", counted(created.size(), "starter file"),
                               printable(workspace.answers_folder().string()));
    if (!kept.empty()) outcome.text += ", and left " + counted(kept.size(), "file") + " untouched";
    outcome.text += ".\n\n";
    if (!folder_.empty()) outcome.text += "  cd " + shell_word(folder_) + "\n";
    outcome.text +=
        "  deltahat watch    shows an exercise, and checks your answer each time you save it\n"
        "  deltahat list     shows all the exercises\n";
    return outcome;
  }

 private:
  std::string folder_;
};

}  // namespace

extern const CommandEntry init_command{CommandEntry::students, make_command<InitCommand>};

}  // namespace deltahat::cli
