// Hints, for `hint` and `watch`.
#include <fmt/core.h>

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/cli/attempt.hpp"
#include "grader/cli/student_text.hpp"

namespace deltahat::cli {
namespace {

std::string last_hint(const Verdict& verdict) {
  if (verdict.status == Status::correct) return "Your answer is already correct.";
  const std::vector<std::string> steps = repair_steps(verdict);
  if (steps.empty()) return "There are no more hints. Try words of your own with `deltahat run`.";
  return "Last hint: " + english_list(steps) + ".";
}

class HintCommand : public Command {
 public:
  Usage usage() override {
    return {"hint",
            "Give the next hint; the last one mends your own answer",
            "deltahat hint\ndeltahat hint no-11\ndeltahat hint no-11 mine.jff --number 4",
            {{"EXERCISE", &name_, "An id or a spec's path (default: the next unsolved one)"},
             {"ANSWER", &answer_, "Your file, for the last hint (default: the one in answers/)"},
             {"-n,--number", &number_, "Give this hint rather than the next"}}};
  }

  Outcome run(const Session& session) override {
    std::vector<Finding> findings;
    Workspace workspace = Workspace::find("", session.limits, findings);
    const Exercise exercise = workspace.exercise(name_);
    Outcome outcome = next_hint(workspace, exercise, answer_, number_, session);
    const std::uint64_t shown = std::max<std::uint64_t>(number_, 1);
    if (!workspace.exists() && shown <= exercise.hints.size()) {
      outcome.text += fmt::format("\nFor another, add --number {}.\n", shown + 1);
    }
    outcome.findings = findings;
    return outcome;
  }

 private:
  std::string name_, answer_;
  std::uint64_t number_ = 0;
};

}  // namespace

Outcome next_hint(Workspace& workspace, const Exercise& exercise, const std::string& answer,
                  std::uint64_t number, const Session& session) {
  const std::uint64_t written = exercise.hints.size();
  workspace.record([&](Progress& progress) {
    std::uint32_t& seen = progress.hints[exercise.id];
    if (number == 0) number = std::uint64_t{seen} + 1;
    seen = std::max(seen, static_cast<std::uint32_t>(std::min(number, written)));
  });
  const std::uint64_t shown = std::min(number, written);

  Outcome outcome;
  outcome.json["exercise"] = exercise.id;
  outcome.json["number"] = std::min(number, written + 1);
  outcome.json["hints"] = Json::array();
  outcome.json["remaining"] = written - shown;
  outcome.json["repair"] = outcome.json["repaired_regex"] = nullptr;
  for (std::size_t i = 0; i < shown; ++i) {
    outcome.json["hints"].push_back(exercise.hints[i]);
    outcome.json["hint"] = exercise.hints[i];
    const std::string text = hint_text(exercise, i);
    outcome.text += i + 1 < number ? session.style.paint(Colour::dim, text) + "\n" : text;
  }
  if (number <= written) return outcome;

  const Verdict verdict = workspace.exists() || !answer.empty()
                              ? try_answer(workspace, exercise, answer, session.limits).verdict
                              : missing_verdict(exercise);
  outcome.json["hint"] = last_hint(verdict);
  const Json judged = verdict_json(verdict);
  for (const char* key : {"repair", "repaired_regex"}) outcome.json[key] = judged[key];
  outcome.text += wrap(printable(last_hint(verdict)));
  return outcome;
}

extern const CommandEntry hint_command{CommandEntry::students, make_command<HintCommand>};

}  // namespace deltahat::cli
