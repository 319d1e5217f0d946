// A small course, graded in this process.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grader/classroom/gradebook/gradebook.hpp"
#include "grader/classroom/input/archive.hpp"

namespace deltahat::test {

using Files = std::vector<classroom::NamedFile>;

// Answers to every exercise of `homework`, which asks for the words that end in 1.
inline const std::string right_answer =
    "start: A\naccept: [B]\ntransitions:\n  A: {0: A, 1: B}\n  B: {0: A, 1: B}\n";
inline const std::string wrong_answer =
    "start: A\naccept: [B]\ntransitions:\n  A: {0: A, 1: B}\n  B: {0: B, 1: B}\n";
inline const std::string untouched = "# Design a DFA.\nstart:\naccept:\ntransitions:\n";

// Ten points for each, with a fifth off for lateness.
Assignment homework(const std::vector<std::string>& ids = {"q1", "q2"});

// A right answer under each name.
Files right_answers(const std::vector<std::string>& names);

struct Setting {
  Assignment assignment = homework();
  std::string overrides;
  classroom::DownloadOptions options;
  std::string roster;
  std::string column;
};

struct Graded {
  // The files are packed into a zip first.
  explicit Graded(const Files& files, Setting setting = {});
  Graded(const std::string& download_path, Setting setting);
  Graded(const Graded&) = delete;
  Graded& operator=(const Graded&) = delete;

  // "Ann (7): correct missing; Bo (8): wrong wrong"
  std::string outcomes() const;
  // "7 8"
  std::string ids() const;
  // "ann/notes.txt no-exercise; …"
  std::string unmatched(bool only_flagged = false) const;
  // The same, of the files that need attention.
  std::string flagged() const { return unmatched(true); }
  // "late section; …": the file and code of each finding of this severity.
  std::string findings(Severity severity = Severity::warning) const;

  // "Ann 10; Bo held; Cy -": what became of each row of the roster.
  std::string cells() const;

  Assignment assignment;
  classroom::Download download;
  classroom::HandIns hand_ins;
  classroom::Grades grades;
  std::optional<classroom::Roster> roster;
  classroom::Gradebook gradebook;
};

}  // namespace deltahat::test
