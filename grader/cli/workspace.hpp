// A student's folder: answers/, the progress file and, in a handout, its own exercises/.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "grader/base/finding.hpp"
#include "grader/catalogue/catalogue.hpp"

namespace deltahat::cli {

struct Progress {
  std::set<std::string> solved;
  std::map<std::string, std::uint32_t> hints;

  bool operator==(const Progress&) const = default;
};

std::string progress_text(const Progress& progress);
// No file is no progress. A damaged one is kept under another name and started afresh, with a
// warning; one in a newer format is an InputError.
Progress load_progress(const std::filesystem::path& file, std::vector<Finding>& findings);

class Workspace {
 public:
  // The current folder or the nearest above it that is a workspace. Where there is none, there are
  // still exercises, but no answers or progress. `exercises`, if given, replaces its own.
  static Workspace find(const std::string& exercises, const Limits& limits,
                        std::vector<Finding>& findings);
  Workspace(std::optional<std::filesystem::path> root, const std::string& exercises,
            const Limits& limits, std::vector<Finding>& findings);

  bool exists() const { return root_.has_value(); }
  // An InputError that says how to make one, unless there is one.
  void require() const;
  const Catalogue& catalogue() const { return catalogue_; }
  const Progress& progress() const { return progress_; }
  bool is_solved(const std::string& id) const { return progress_.solved.contains(id); }
  std::size_t solved_count() const;

  // By id or by a spec's path; with an empty name, the first unsolved one.
  Exercise exercise(const std::string& name) const;
  // The first unsolved exercise after `id`, going round to the start.
  std::optional<std::string> next_unsolved(const std::string& id = "") const;

  std::filesystem::path answers_folder() const { return *root_ / "answers"; }
  std::filesystem::path progress_file() const;
  std::string starter_file(const std::string& id) const;
  // The files in answers/ that are named for the exercise, newest first.
  std::vector<std::string> answer_files(const std::string& id) const;

  // Reads the file again first, because `watch` and another command may both be running. Without a
  // workspace, or where it cannot be written, the change lasts only as long as this object.
  void record(const std::function<void(Progress&)>& change);

 private:
  std::optional<std::filesystem::path> root_;  // empty for the current folder
  Catalogue catalogue_;
  Progress progress_;
  std::vector<Finding>& findings_;
};

// The exercises of the workspace that holds the file, else of the current one, else the workbook's.
Catalogue catalogue_around(const std::string& file, const Limits& limits);

// The file's name without its endings; nothing for a picture, a hidden file or an editor's backup.
std::optional<std::string> answer_name(const std::filesystem::path& file);
// The exercise that the file is named for, or null. `No11 (2).jff` is named for `no-11`.
const Listing* named_listing(const Catalogue& catalogue, const std::filesystem::path& file);
// In a workspace the file's name says what it answers; elsewhere its `exercise:` key, `declared`.
const Listing* answered_listing(const Catalogue& catalogue, const std::string& file,
                                const std::string& declared);
// Whether the file lies in the answers/ folder of a workspace.
bool is_workspace_answer(const std::filesystem::path& file);

}  // namespace deltahat::cli
