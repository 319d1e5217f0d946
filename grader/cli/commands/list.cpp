#include <fmt/core.h>

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/cli/command.hpp"
#include "grader/cli/student_text.hpp"
#include "grader/judge/kind.hpp"

namespace deltahat::cli {
namespace {

std::string chapter_title(const Assignment& assignment, const std::string& chapter) {
  const auto title = assignment.chapter_titles.find(chapter);
  return title == assignment.chapter_titles.end() ? chapter : title->second;
}

std::string chapter_heading(const Assignment& assignment, const std::string& chapter,
                            const Workspace& workspace, Style style) {
  std::size_t total = 0;
  std::size_t solved = 0;
  for (const Exercise& exercise : assignment.exercises) {
    if (exercise.chapter != chapter) continue;
    ++total;
    if (workspace.is_solved(exercise.id)) ++solved;
  }
  std::string title = chapter.empty() ? assignment.title : chapter_title(assignment, chapter);
  const auto number = parse_integer(chapter.substr(0, chapter.find('_')));
  if (number && title != chapter) title = fmt::format("{}. {}", *number, title);
  const std::string tally = fmt::format("{} of {}", solved, total);
  return style.paint(Colour::bold, printable(title)) + "  " +
         style.paint(solved == total ? Colour::green : Colour::dim, tally) + "\n";
}

std::string listing_text(const Assignment& assignment, const Workspace& workspace, Style style) {
  std::size_t width = 0;
  for (const Exercise& each : assignment.exercises) width = std::max(width, display_width(each.id));
  const auto next = workspace.next_unsolved();
  std::string text;
  const Exercise* above = nullptr;
  for (const Exercise& exercise : assignment.exercises) {
    if (above == nullptr || above->chapter != exercise.chapter) {
      text += (above == nullptr ? "" : "\n") +
              chapter_heading(assignment, exercise.chapter, workspace, style);
    }
    above = &exercise;
    std::string mark = exercise.id == next ? style.paint(Colour::blue, "→") : " ";
    if (workspace.is_solved(exercise.id)) mark = style.paint(Colour::green, "✓");
    text += fmt::format("  {} {}  {}  {}\n", mark, pad_right(printable(exercise.id), width),
                        style.paint(Colour::yellow, pad_right(stars_text(exercise.stars), 5)),
                        printable(exercise.title));
  }
  text += "\n" + progress_bar(workspace, style) + "\n";
  if (!workspace.exists()) return text + "To begin: deltahat init DIR\n";
  return text + (next ? "Next: deltahat show " + shell_word(*next) + "\n" : "");
}

class ListCommand : public Command {
 public:
  Usage usage() override {
    return {
        "list",
        "Show the exercises and your progress, by chapter",
        "deltahat list\ndeltahat list homework/assignment.yaml --json",
        {{"EXERCISES", &exercises_, "An assignment or a folder of specs (default: the workbook)"},
         {"--full", &full_, "With --json: each exercise's statement, hints and spec too"}}};
  }

  Outcome run(const Session& session) override {
    Outcome outcome;
    const Workspace workspace = Workspace::find(exercises_, session.limits, outcome.findings);
    const Assignment assignment = workspace.catalogue().load_all();
    add_findings(outcome.findings, assignment.findings, "");
    outcome.text = listing_text(assignment, workspace, session.style);

    const auto next = workspace.next_unsolved();
    outcome.json["title"] = assignment.title;
    outcome.json["solved"] = workspace.solved_count();
    outcome.json["next"] = next ? Json(*next) : Json();
    for (const Exercise& exercise : assignment.exercises) {
      Json row = full_ ? shown_json(exercise, true, true) : Json();
      row["exercise"] = exercise.id;
      row["title"] = exercise.title;
      row["kind"] = exercise.kind->name;
      row["stars"] = exercise.stars;
      row["points"] = number_json(exercise.points);
      row["chapter"] = exercise.chapter;
      row["chapter_title"] = chapter_title(assignment, exercise.chapter);
      row["file"] = exercise.file;
      row["solved"] = workspace.is_solved(exercise.id);
      outcome.json["exercises"].push_back(std::move(row));
    }
    return outcome;
  }

 private:
  std::string exercises_;
  bool full_ = false;
};

}  // namespace

extern const CommandEntry list_command{CommandEntry::students, make_command<ListCommand>};

}  // namespace deltahat::cli
