#include <fmt/core.h>

#include "grader/cli/command.hpp"
#include "grader/cli/student_text.hpp"
#include "grader/views/spec_text.hpp"

namespace deltahat::cli {
namespace {

class ShowCommand : public Command {
 public:
  Usage usage() override {
    return {"show",
            "Print an exercise",
            "deltahat show           # the next unsolved one\ndeltahat show no-11\n"
            "deltahat show no-11 --starter > mine.yaml",
            {{"EXERCISE", &name_, "An id or a spec's path (default: the next unsolved one)"},
             {"--starter", &starter_, "Print its starter file instead"},
             {"--spec", &spec_, "Print its spec instead"},
             {"--hints", &hints_, "Print all its hints too"},
             {"--in", &exercises_, "The assignment or folder that holds it"}}};
  }

  Outcome run(const Session& session) override {
    Outcome outcome;
    const Workspace workspace = Workspace::find(exercises_, session.limits, outcome.findings);
    const Exercise exercise = workspace.exercise(name_);
    add_findings(outcome.findings, exercise.findings, exercise.file);
    outcome.json = shown_json(exercise, hints_, spec_);
    outcome.json["solved"] = workspace.is_solved(exercise.id);
    if (starter_) {
      outcome.text = starter_text(exercise);
    } else if (spec_) {
      outcome.text = outcome.json["spec"];
    } else {
      outcome.text = exercise_text(exercise, session.style) + hints_text(exercise) + "\n" +
                     next_step(workspace, exercise);
    }
    return outcome;
  }

 private:
  std::string hints_text(const Exercise& exercise) const {
    std::string text;
    for (std::size_t i = 0; hints_ && i < exercise.hints.size(); ++i) {
      text += "\n" + hint_text(exercise, i);
    }
    return text;
  }

  std::string next_step(const Workspace& workspace, const Exercise& exercise) const {
    const std::string name = shell_word(name_.empty() ? exercise.id : name_);
    if (!workspace.exists()) {
      return fmt::format(
          "Start a file:  deltahat show {0} --starter > answer.yaml\n"
          "Then:          deltahat check {0} answer.yaml\n",
          name);
    }
    if (workspace.is_solved(exercise.id)) {
      return workspace.next_unsolved() ? "You have solved this one.\n"
                                       : "You have solved this one, and all the others.\n";
    }
    return fmt::format("Write your answer in {}, then run: deltahat check {}\n",
                       printable(workspace.starter_file(exercise.id)), name);
  }

  std::string name_, exercises_;
  bool starter_ = false, spec_ = false, hints_ = false;
};

}  // namespace

extern const CommandEntry show_command{CommandEntry::students, make_command<ShowCommand>};

}  // namespace deltahat::cli
