#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "grader/base/text.hpp"
#include "grader/cli/attempt.hpp"
#include "grader/cli/command.hpp"
#include "grader/cli/input.hpp"
#include "grader/formats/answer_file.hpp"
#include "grader/judge/audit.hpp"
#include "grader/views/spec_text.hpp"

namespace deltahat::cli {
namespace {

using ModelAnswers = std::map<std::string, std::vector<std::string>>;

// Those nearest the top count, so that a class's submissions lower down are not taken for models.
ModelAnswers model_answers_below(const std::filesystem::path& folder) {
  std::map<std::string, std::map<int, std::vector<std::string>>> by_depth;
  for (std::filesystem::recursive_directory_iterator walk(folder); walk != end(walk); ++walk) {
    const auto id = answer_name(walk->path());
    if (id && walk->is_regular_file()) by_depth[*id][walk.depth()].push_back(walk->path());
  }
  ModelAnswers models;
  for (auto& [id, files] : by_depth) {
    models[id] = std::move(files.begin()->second);
    std::sort(models[id].begin(), models[id].end());
  }
  return models;
}

void lint_starter(const Judge& judge, std::vector<Finding>& findings) {
  const Exercise& exercise = judge.exercise();
  const Verdict verdict = judge.judge([&](const ReadContext& context) {
    return read_answer(starter_text(exercise), exercise.id + ".yaml", context);
  });
  if (verdict.status == Status::missing) return;
  findings.push_back(Error(Code::starter_counts,
                           "The untouched starter is judged `{}` rather than `missing`.",
                           name_of(verdict.status))
                         .in(exercise.file));
}

void lint_model(const Judge& judge, const std::string& file, const Limits& limits,
                std::vector<Finding>& findings) {
  const Verdict verdict = judge_file(judge, file, limits).verdict;
  std::vector<Finding> remarks = findings_of(verdict);
  if (verdict.status == Status::correct) {
    std::erase_if(remarks, [](const Finding& remark) { return remark.severity == Severity::note; });
  } else {
    findings.push_back(Error(Code::model_answer_fails,
                             "The model answer to `{}` does not earn full marks: it is {}.",
                             verdict.exercise, name_of(verdict.status))
                           .in(file));
  }
  add_findings(findings, remarks, file);
}

class LintCommand : public Command {
 public:
  Usage usage() override {
    return {"lint",
            "Check specs and their model answers",
            "deltahat lint homework\ndeltahat lint exercises --solutions solutions --strict",
            {{"EXERCISES", &exercises_, "A spec, an assignment or a folder", true},
             {"--solutions", &solutions_, "A folder with a model answer named for each exercise"},
             {"--strict", &strict_, "Fail on warnings too"}}};
  }

  Outcome run(const Session& session) override {
    const Catalogue catalogue = open_catalogue(exercises_, session.limits);
    if (!solutions_.empty()) models_ = model_answers_below(solutions_);
    Outcome outcome{.findings = catalogue.outline.findings};
    for (const Listing& listing : catalogue.outline.listings) {
      try {
        lint_exercise(catalogue.load(listing), session.limits, outcome.findings);
      } catch (const Failure& failure) {
        outcome.findings.push_back(failure.finding);
        outcome.exit = std::max(outcome.exit, exit_for(failure));
      }
    }
    if (!catalogue.file.empty() && !is_file(exercises_)) note_unlisted(catalogue, outcome.findings);
    summarise(catalogue.outline.listings.size(), outcome);
    return outcome;
  }

 private:
  void lint_exercise(const Exercise& exercise, const Limits& limits,
                     std::vector<Finding>& findings) {
    add_findings(findings, exercise.findings, exercise.file);
    add_findings(findings, in_file(exercise.file, [&] { return audit(exercise, limits); }),
                 exercise.file);
    const Judge judge = judge_for(exercise, limits);
    lint_starter(judge, findings);
    if (solutions_.empty()) return;
    std::vector<std::string>& files = models_[exercise.id];
    std::erase_if(files, [&](const std::string& file) {
      std::error_code built_in;
      return std::filesystem::equivalent(file, exercise.file, built_in);
    });
    if (files.empty()) {
      findings.push_back(Error(Code::no_model_answer, "There is no model answer {}.yaml below {}.",
                               exercise.id, solutions_)
                             .in(exercise.file));
    }
    for (const std::string& file : files) lint_model(judge, file, limits, findings);
    models_checked_ += files.size();
  }

  static void note_unlisted(const Catalogue& catalogue, std::vector<Finding>& findings) {
    for (const auto& spec : specs_below(catalogue.folder, catalogue.limits)) {
      if (catalogue.find(id_of_spec(spec.string())) != nullptr) continue;
      findings.push_back(Warning(Code::unlisted_exercise,
                                 "This spec is not listed in {}, so it is not set.", catalogue.file)
                             .in(spec.string()));
    }
  }

  void summarise(std::size_t exercises, Outcome& outcome) const {
    const auto count = [&](Severity severity) {
      return std::ranges::count(outcome.findings, severity, &Finding::severity);
    };
    const std::size_t errors = count(Severity::error);
    const std::size_t warnings = count(Severity::warning);
    if (errors > 0 || (strict_ && warnings > 0)) outcome.exit = std::max(outcome.exit, Exit::wrong);
    outcome.json["exercises"] = exercises;
    outcome.json["model_answers"] = models_checked_;
    outcome.json["errors"] = errors;
    outcome.json["warnings"] = warnings;
    outcome.text = fmt::format(
        "Checked {} and {}: {}.\n", counted(exercises, "exercise"),
        solutions_.empty() ? "no model answers" : counted(models_checked_, "model answer"),
        errors + warnings == 0 ? "no faults"
                               : counted(errors, "error") + ", " + counted(warnings, "warning"));
  }

  std::string exercises_, solutions_;
  bool strict_ = false;
  ModelAnswers models_;
  std::size_t models_checked_ = 0;
};

}  // namespace

extern const CommandEntry lint_command{CommandEntry::instructors, make_command<LintCommand>};

}  // namespace deltahat::cli
