#include "grader/cli/attempt.hpp"

#include "grader/cli/input.hpp"
#include "grader/formats/answer_file.hpp"

namespace deltahat::cli {
namespace {

Attempt newest_attempt(const Workspace& workspace, const Judge& judge, const Limits& limits) {
  const Exercise& exercise = judge.exercise();
  const std::vector<std::string> files = workspace.answer_files(exercise.id);
  Attempt attempt{workspace.starter_file(exercise.id), missing_verdict(exercise)};
  for (const std::string& file : files) {
    attempt = judge_file(judge, file, limits);
    if (attempt.verdict.status != Status::missing) break;
  }
  if (files.size() > 1 && attempt.verdict.status != Status::missing) {
    attempt.verdict.remarks.push_back(
        {Note(Code::several_answers, "This is about {}, the newest answer to this exercise.",
              attempt.file)});
  }
  return attempt;
}

void warn_of_other_exercise(const Workspace& workspace, Attempt& attempt) {
  if (attempt.verdict.status != Status::wrong || attempt.declared == attempt.verdict.exercise ||
      workspace.catalogue().find(attempt.declared) == nullptr) {
    return;
  }
  attempt.verdict.remarks.push_back({Warning(
      Code::other_exercise, "This file says `exercise: {}`, but it was judged as an answer to {}.",
      attempt.declared, attempt.verdict.exercise)});
}

}  // namespace

Judge judge_for(const Exercise& exercise, const Limits& limits) {
  return in_file(exercise.file, [&] { return Judge(exercise, limits); });
}

Attempt judge_file(const Judge& judge, const std::string& file, const Limits& limits) {
  Attempt attempt{file};
  attempt.verdict = judge.judge([&](const ReadContext& context) {
    const AnswerFile parsed(read_input(file, limits), file, limits);
    attempt.declared = parsed.exercise();
    return parsed.read(context);
  });
  return attempt;
}

Attempt try_answer(const Workspace& workspace, const Exercise& exercise, const std::string& file,
                   const Limits& limits) {
  const Judge judge = judge_for(exercise, limits);
  if (file.empty()) workspace.require();
  Attempt attempt =
      file.empty() ? newest_attempt(workspace, judge, limits) : judge_file(judge, file, limits);
  warn_of_other_exercise(workspace, attempt);
  attempt.verdict = restricted(std::move(attempt.verdict), exercise.feedback);
  return attempt;
}

void record_verdict(Workspace& workspace, const Verdict& verdict) {
  workspace.record([&](Progress& progress) {
    if (verdict.status == Status::correct) {
      progress.solved.insert(verdict.exercise);
    } else {
      progress.solved.erase(verdict.exercise);
    }
  });
}

Exit exit_for(Status status) {
  switch (status) {
    case Status::correct: return Exit::done;
    case Status::invalid: return Exit::unusable;
    case Status::undecided: return Exit::limit;
    default: return Exit::wrong;
  }
}

}  // namespace deltahat::cli
