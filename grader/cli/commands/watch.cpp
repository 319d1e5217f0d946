#include <fmt/core.h>

#include <map>

#include "grader/cli/attempt.hpp"
#include "grader/cli/command.hpp"
#include "grader/cli/dispatch.hpp"
#include "grader/cli/input.hpp"
#include "grader/cli/student_text.hpp"
#include "grader/platform/console.hpp"
#include "grader/platform/system.hpp"

namespace deltahat::cli {
namespace {

// Polling by name sees a save by rename like any other, on network and Windows drives too.
using Snapshot = std::map<std::string, FileStamp>;
constexpr std::chrono::milliseconds poll_interval(80);

void add_stamp(Snapshot& snapshot, const std::string& file) {
  if (const auto stamp = stamp_of(file)) snapshot[file] = *stamp;
}

class Watcher {
 public:
  Watcher(const std::string& name, std::string answer, const Session& session)
      : session_(session),
        workspace_(Workspace::find("", session.limits, findings_)),
        exercise_(workspace_.exercise(name)),
        answer_(std::move(answer)),
        follows_workspace_(answer_.empty() &&
                           (name.empty() || workspace_.catalogue().find(name) != nullptr)) {
    if (answer_.empty()) workspace_.require();
  }

  void run() {
    Keyboard keyboard;
    Snapshot judged = snapshot();
    Snapshot latest = judged;
    recheck();
    while (!finished_) {
      if (const auto key = keyboard.wait(poll_interval)) press(*key);
      // Waiting for two equal looks keeps a half-written file from being judged.
      Snapshot now = snapshot();
      if (now == latest && now != judged) {
        follow_changes(judged, now);
        judged = now;
      }
      latest = std::move(now);
    }
  }

 private:
  Snapshot snapshot() const {
    Snapshot files;
    if (!answer_.empty()) {
      add_stamp(files, answer_);
      return files;
    }
    std::error_code gone;
    for (const auto& entry :
         std::filesystem::directory_iterator(workspace_.answers_folder(), gone)) {
      if (answer_name(entry.path())) add_stamp(files, entry.path());
    }
    return files;
  }

  // The student may turn to any exercise, just by saving its file.
  void follow_changes(const Snapshot& before, const Snapshot& now) {
    std::multimap<std::filesystem::file_time_type, std::string> saved;
    for (const auto& [file, stamp] : now) {
      const auto old = before.find(file);
      if (old != before.end() && old->second == stamp) continue;
      const Listing* listing = named_listing(workspace_.catalogue(), file);
      if (!follows_workspace_ || listing != nullptr) {
        saved.emplace(std::get<0>(stamp), listing != nullptr ? listing->id() : "");
      }
    }
    news_.clear();
    for (const auto& [time, id] : saved) {
      if (follows_workspace_) exercise_ = workspace_.exercise(id);
      recheck();
    }
  }

  void recheck() {
    Attempt attempt = try_answer(workspace_, exercise_, answer_, session_.limits);
    while (follows_workspace_) {
      record_verdict(workspace_, attempt.verdict);
      if (attempt.verdict.status != Status::correct) break;
      news_ += feedback(attempt) + "\n";
      const auto next = workspace_.next_unsolved(exercise_.id);
      if (!next) return finish();
      exercise_ = workspace_.exercise(*next);
      attempt = try_answer(workspace_, exercise_, "", session_.limits);
    }
    draw(attempt);
  }

  void press(char key) {
    if (key == 'q') {
      finished_ = true;
    } else if (key == 'h') {
      print(Stream::output, "\n" + next_hint(workspace_, exercise_, answer_, 0, session_).text);
    } else if (key == 'n' || key == 'c') {
      const auto next = workspace_.next_unsolved(exercise_.id);
      if (key == 'n' && follows_workspace_ && next) exercise_ = workspace_.exercise(*next);
      news_.clear();
      recheck();
    }
  }

  std::string feedback(const Attempt& attempt) const {
    return verdict_text(attempt.verdict, source_of(attempt.file, session_.limits), session_.style);
  }

  void show(const std::string& text) {
    // A terminal is cleared; a log gets a rule.
    const std::string top = session_.style.colour ? "\x1b[H\x1b[2J" : std::string(72, '-') + "\n";
    finished_ = !print(Stream::output, top + text) || finished_;
    print_findings(std::exchange(findings_, {}), session_.limits);
  }

  void draw(const Attempt& attempt) {
    const Style style = session_.style;
    std::string text = news_ + exercise_text(exercise_, style) + "\n";
    if (attempt.verdict.status != Status::missing) text += feedback(attempt) + "\n";
    if (follows_workspace_) text += progress_bar(workspace_, style) + "\n";
    text +=
        fmt::format("Edit {} and save it.\n", style.paint(Colour::blue, printable(attempt.file)));
    const std::string keys = follows_workspace_ ? "h hint   n skip   c check again   q quit"
                                                : "h hint   c check again   q quit";
    show(text + style.paint(Colour::dim, keys) + "\n");
  }

  void finish() {
    show(news_ + progress_bar(workspace_, session_.style) + "\nYou have solved them all.\n");
    finished_ = true;
  }

  const Session& session_;
  std::vector<Finding> findings_;
  Workspace workspace_;
  Exercise exercise_;
  std::string answer_;
  bool follows_workspace_;
  std::string news_;  // verdicts on exercises that were just solved and left behind
  bool finished_ = false;
};

class WatchCommand : public Command {
 public:
  Usage usage() override {
    return {.name = "watch",
            .summary = "Check your answer on every save, and move on when it is right",
            .examples = "deltahat watch\ndeltahat watch no-11\ndeltahat watch q1.yaml mine.jff",
            .parameters = {{"EXERCISE", &name_, "Where to begin (default: the next unsolved one)"},
                           {"ANSWER", &answer_, "One file to watch (default: all of answers/)"}},
            .takes_json = false};
  }

  Outcome run(const Session& session) override {
    Watcher(name_, answer_, session).run();
    return {};
  }

 private:
  std::string name_, answer_;
};

}  // namespace

extern const CommandEntry watch_command{CommandEntry::students, make_command<WatchCommand>};

}  // namespace deltahat::cli
