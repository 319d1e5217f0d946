#include "grader/cli/attempt.hpp"
#include "grader/cli/command.hpp"
#include "grader/cli/input.hpp"
#include "grader/cli/student_text.hpp"
#include "grader/formats/answer_file.hpp"

namespace deltahat::cli {
namespace {

class CheckCommand : public Command {
 public:
  Usage usage() override {
    return {"check",
            "Judge an answer, and say why if it is wrong",
            "deltahat check                        # the next unsolved exercise\n"
            "deltahat check no-11 mine.jff\ndeltahat check homework/q1.yaml q1.yaml --json",
            {{"EXERCISE", &name_, "An id or a spec's path (default: the next unsolved one)"},
             {"ANSWER", &answer_, "Your file, or - (default: the one in answers/)"},
             {"--all", &all_, "Judge every answer in the workspace"},
             {"--in", &exercises_, "The assignment or folder that holds the exercise"}}};
  }

  Outcome run(const Session& session) override {
    if (all_ && !name_.empty()) throw InputError(Code::bad_call, "`--all` takes no exercise.");
    std::vector<Finding> findings;
    Workspace workspace = Workspace::find(exercises_, session.limits, findings);
    Outcome outcome = all_ ? check_all(workspace, session) : check_one(workspace, session);
    add_findings(outcome.findings, findings, "");
    return outcome;
  }

 private:
  // `deltahat check answers/no-11.yaml` can only mean one thing.
  void accept_lone_answer(const Workspace& workspace, const Limits& limits) {
    if (!answer_.empty() || !is_file(name_)) return;
    const std::string declared = AnswerFile(read_input(name_, limits), name_, limits).exercise();
    if (const Listing* listing = answered_listing(workspace.catalogue(), name_, declared)) {
      answer_ = std::exchange(name_, listing->id());
    }
  }

  // Trying out a file from elsewhere can solve an exercise, but never unsolves one.
  bool counts_as_progress(const Workspace& workspace, const Verdict& verdict) const {
    if (!workspace.exists()) return false;
    if (answer_.empty()) return true;
    if (verdict.status == Status::correct) return is_file(workspace.progress_file());
    const std::vector<std::string> own = workspace.answer_files(verdict.exercise);
    std::error_code absent;
    return !own.empty() && std::filesystem::equivalent(own.front(), answer_, absent);
  }

  Outcome check_one(Workspace& workspace, const Session& session) {
    accept_lone_answer(workspace, session.limits);
    const Exercise exercise = workspace.exercise(name_);
    const auto [file, verdict, declared] = try_answer(workspace, exercise, answer_, session.limits);
    const bool listed = name_.empty() || workspace.catalogue().find(name_) != nullptr;
    if (listed && counts_as_progress(workspace, verdict)) record_verdict(workspace, verdict);

    Outcome outcome{.exit = exit_for(verdict.status), .json = verdict_json(verdict, file)};
    outcome.json["file"] = file;
    add_findings(outcome.findings, exercise.findings, exercise.file);
    if (session.json) return outcome;
    if (outcome.exit >= Exit::unusable) {
      outcome.text = verdict_headline(verdict, session.style) + "\n\n";
      add_findings(outcome.findings, findings_of(verdict), file);
    } else {
      outcome.text = verdict_text(verdict, source_of(file, session.limits), session.style) +
                     advice(workspace, exercise, verdict.status, listed, session.style);
    }
    return outcome;
  }

  std::string advice(const Workspace& workspace, const Exercise& exercise, Status status,
                     bool listed, Style style) const {
    const std::string name = shell_word(listed ? exercise.id : name_);
    if (status == Status::missing) return "\nTo read the exercise: deltahat show " + name + "\n";
    if (status == Status::wrong) {
      if (exercise.hints.empty() && exercise.feedback != Feedback::full) return "";
      const bool own_file = !answer_.empty() && answer_ != "-";
      return "\nStuck? deltahat hint " + name + (own_file ? " " + shell_word(answer_) : "") + "\n";
    }
    if (!listed || !workspace.exists()) return "";
    const auto next = workspace.next_unsolved(exercise.id);
    return "\n" + progress_bar(workspace, style) + "\n" +
           (next ? "Next: deltahat show " + shell_word(*next) : "That was the last one.") + "\n";
  }

  static Outcome check_all(Workspace& workspace, const Session& session) {
    workspace.require();
    Outcome outcome;
    for (const Exercise& exercise : workspace.catalogue().load_all().exercises) {
      const auto [file, verdict, declared] = try_answer(workspace, exercise, "", session.limits);
      record_verdict(workspace, verdict);
      Json result = verdict_json(verdict, file);
      result["file"] = file;
      outcome.json["results"].push_back(std::move(result));
      if (verdict.status != Status::correct) outcome.exit = Exit::wrong;
      if (verdict.status == Status::missing) continue;
      outcome.text += verdict_headline(verdict, session.style) + "\n";
    }
    outcome.text += (outcome.text.empty() ? "" : "\n") + progress_bar(workspace, session.style);
    outcome.text += "\n";
    return outcome;
  }

  std::string name_, answer_, exercises_;
  bool all_ = false;
};

}  // namespace

extern const CommandEntry check_command{CommandEntry::students, make_command<CheckCommand>};

}  // namespace deltahat::cli
