#include "grader/cli/workspace.hpp"

#include <algorithm>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/cli/input.hpp"
#include "grader/formats/format.hpp"
#include "grader/platform/files.hpp"

namespace deltahat::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view progress_name = "deltahat-progress.yaml";

bool has_own_exercises(const fs::path& folder) {
  return is_file(folder / "exercises" / "assignment.yaml");
}

bool is_workspace(const fs::path& folder) {
  std::error_code absent;
  return is_file(folder / progress_name) ||
         (has_own_exercises(folder) && fs::is_directory(folder / "answers", absent));
}

// Relative to the current folder, so that messages show short paths.
std::optional<fs::path> nearest_workspace() {
  fs::path relative;
  std::error_code absent;
  for (fs::path folder = fs::current_path(absent);; folder = folder.parent_path()) {
    if (is_workspace(folder)) return relative;
    if (!folder.has_relative_path()) break;
    relative /= "..";
  }
  return fs::is_directory("answers", absent) ? std::optional(fs::path()) : std::nullopt;
}

Catalogue catalogue_for(const std::optional<fs::path>& root, const std::string& exercises,
                        const Limits& limits) {
  if (!exercises.empty()) return open_catalogue(exercises, limits);
  if (root && has_own_exercises(*root)) return open_catalogue(*root / "exercises", limits);
  return open_workbook(limits);
}

fs::path folder_of(const fs::path& file) {
  std::error_code absent;
  return fs::weakly_canonical(fs::absolute(file, absent), absent).parent_path();
}

// Without case, separators or a browser's copy number. `q1-1` stays apart from `q11`.
std::string loose_name(std::string_view name) {
  const std::size_t copy = name.rfind('(');
  if (copy != name.npos && name.find_first_not_of("0123456789", copy + 1) == name.size() - 1 &&
      name.ends_with(')')) {
    name = name.substr(0, copy);
  }
  std::string loose;
  bool parted = false;
  for (const char c : ascii_lower(name)) {
    const bool separator = c == '-' || c == '_' || c == ' ' || c == '.';
    if (parted && is_digit(c) && !loose.empty() && is_digit(loose.back())) loose += '-';
    if (!separator) loose += c;
    parted = separator;
  }
  return loose;
}

}  // namespace

Workspace Workspace::find(const std::string& exercises, const Limits& limits,
                          std::vector<Finding>& findings) {
  return {nearest_workspace(), exercises, limits, findings};
}

Workspace::Workspace(std::optional<fs::path> root, const std::string& exercises,
                     const Limits& limits, std::vector<Finding>& findings)
    : root_(std::move(root)),
      catalogue_(catalogue_for(root_, exercises, limits)),
      progress_(root_ ? load_progress(progress_file(), findings) : Progress()),
      findings_(findings) {}

void Workspace::require() const {
  if (exists()) return;
  throw InputError(Code::no_workspace,
                   "There is no workspace here. Make one with `deltahat init DIR` and go into it, "
                   "or name both files: `deltahat check EXERCISE ANSWER`.");
}

std::size_t Workspace::solved_count() const {
  const std::vector<std::string> ids = catalogue_.ids();
  return count_if(ids, [&](const std::string& id) { return is_solved(id); });
}

Exercise Workspace::exercise(const std::string& name) const {
  const std::vector<std::string> ids = catalogue_.ids();
  const std::string id = name.empty() ? next_unsolved().value_or(ids.back()) : name;
  if (const Listing* listing = catalogue_.find(id)) return catalogue_.load(*listing);
  if (is_file(name + ".yaml")) return load_exercise(name + ".yaml", catalogue_.limits);
  if (name == "-" || is_file(name) || name.find_first_of("/.") != std::string::npos) {
    return load_exercise(name, catalogue_.limits);
  }
  throw InputError(Code::unknown_exercise, "There is no exercise or file `{}`. {}", name,
                   did_you_mean(name, ids, "`deltahat list` shows the exercises."));
}

std::optional<std::string> Workspace::next_unsolved(const std::string& id) const {
  std::vector<std::string> ids = catalogue_.ids();
  const auto current = std::find(ids.begin(), ids.end(), id);
  if (current != ids.end()) std::rotate(ids.begin(), current + 1, ids.end());
  for (const std::string& each : ids) {
    if (!is_solved(each)) return each;
  }
  return std::nullopt;
}

fs::path Workspace::progress_file() const { return *root_ / progress_name; }

std::string Workspace::starter_file(const std::string& id) const {
  return answers_folder() / (id + ".yaml");
}

std::vector<std::string> Workspace::answer_files(const std::string& id) const {
  if (!exists()) return {};
  const std::string wanted = loose_name(id);
  std::vector<std::pair<fs::file_time_type, std::string>> dated;
  std::error_code absent;
  for (const fs::directory_entry& entry : fs::directory_iterator(answers_folder(), absent)) {
    const auto name = answer_name(entry.path());
    if (!name || loose_name(*name) != wanted) continue;
    const bool is_anothers = *name != id && catalogue_.find(*name) != nullptr;
    if (!is_anothers && entry.is_regular_file(absent)) {
      dated.emplace_back(entry.last_write_time(absent), entry.path());
    }
  }
  std::sort(dated.rbegin(), dated.rend());
  return mapped(dated, [](const auto& each) { return each.second; });
}

void Workspace::record(const std::function<void(Progress&)>& change) {
  if (exists()) progress_ = load_progress(progress_file(), findings_);
  const Progress before = progress_;
  change(progress_);
  if (!exists() || progress_ == before) return;
  try {
    write_file(progress_file(), progress_text(progress_));
  } catch (const InputError& error) {
    findings_.push_back(
        Warning(Code::progress_not_saved, "Your progress was not saved. " + error.finding.message));
  }
}

Catalogue catalogue_around(const std::string& file, const Limits& limits) {
  return catalogue_for(
      is_workspace_answer(file) ? folder_of(file).parent_path() : nearest_workspace(), "", limits);
}

std::optional<std::string> answer_name(const fs::path& file) {
  fs::path name = file.filename();
  while (answer_ending(name.string()) != nullptr) name = name.stem();
  if (name == file.filename() || name.string().starts_with('.')) return std::nullopt;
  return name.string();
}

const Listing* named_listing(const Catalogue& catalogue, const fs::path& file) {
  const auto name = answer_name(file);
  if (!name) return nullptr;
  if (const Listing* exact = catalogue.find(*name)) return exact;
  const std::string loose = loose_name(*name);
  for (const Listing& listing : catalogue.outline.listings) {
    if (loose_name(listing.id()) == loose) return &listing;
  }
  return nullptr;
}

const Listing* answered_listing(const Catalogue& catalogue, const std::string& file,
                                const std::string& declared) {
  const Listing* named = is_workspace_answer(file) ? named_listing(catalogue, file) : nullptr;
  return named != nullptr ? named : catalogue.find(declared);
}

bool is_workspace_answer(const fs::path& file) {
  if (!answer_name(file)) return false;
  const fs::path folder = folder_of(file);
  return folder.filename() == "answers" && is_workspace(folder.parent_path());
}

}  // namespace deltahat::cli
