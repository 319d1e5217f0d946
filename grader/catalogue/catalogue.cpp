#include "grader/catalogue/catalogue.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grader/base/embedded.hpp"
#include "grader/base/text.hpp"
#include "grader/formats/answer_file.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/platform/files.hpp"

namespace deltahat {

std::span<const EmbeddedFile> workbook_files();

namespace {

namespace fs = std::filesystem;

// The built-in files behave as if they lay in this folder.
constexpr std::string_view workbook_folder = "(workbook)/";

std::optional<std::string_view> built_in(const fs::path& file) {
  const std::string name = file.lexically_normal().string();
  if (!name.starts_with(workbook_folder)) return std::nullopt;
  return find_embedded(workbook_files(), name.substr(workbook_folder.size()));
}

bool spec_exists(const fs::path& file) {
  std::error_code absent;
  return built_in(file) || fs::is_regular_file(file, absent);
}

std::string spec_bytes(const fs::path& file, const Limits& limits) {
  const auto bytes = built_in(file);
  return bytes ? std::string(*bytes) : read_file(file, limits);
}

Node load_document(const fs::path& file, const Limits& limits, std::vector<Finding>& findings) {
  std::vector<Finding> own;
  Node document = in_file(file.string(), [&] {
    return read_document(spec_bytes(file, limits), built_in(file) ? Limits() : limits, own);
  });
  add_findings(findings, own, file.string());
  return document;
}

bool has_yaml_name(const fs::path& file) {
  const std::string name = ascii_lower(file.filename().string());
  return name.ends_with(".yaml") || name.ends_with(".yml") || name.ends_with(".yaml.txt");
}

// A student's file must never be taken for a spec.
bool holds_students_work(const fs::directory_entry& entry) {
  const std::string name = ascii_lower(entry.path().filename().string());
  std::error_code absent;
  return entry.is_directory(absent) && (name == "answers" || name.starts_with("submission") ||
                                        fs::exists(entry.path() / "answers", absent));
}

// In natural order, without hidden files and folders.
std::vector<fs::path> yaml_files_below(const fs::path& folder) {
  std::vector<fs::path> files;
  std::error_code error;
  fs::recursive_directory_iterator walk(folder.empty() ? "." : folder,
                                        fs::directory_options::skip_permission_denied, error);
  for (; !error && walk != end(walk); walk.increment(error)) {
    const std::string name = walk->path().filename().string();
    if (name.starts_with('.') || name == "__MACOSX" || holds_students_work(*walk)) {
      walk.disable_recursion_pending();
    } else if (has_yaml_name(name) && spec_exists(walk->path())) {
      files.push_back(walk->path().lexically_normal());
    }
  }
  std::sort(files.begin(), files.end(), [](const fs::path& a, const fs::path& b) {
    return natural_less(a.native(), b.native());
  });
  return files;
}

// An unreadable file counts as a spec, so that its fault is reported rather than passed over.
bool may_be_spec(const fs::path& file, const Limits& limits) {
  try {
    std::vector<Finding> reported_on_loading;
    const Node document = load_document(file, limits, reported_on_loading);
    return !is_assignment(document) && !looks_like_answer(document);
  } catch (const Failure&) {
    return true;
  }
}

// A path beside the assignment; else an id below it; else an id in the workbook.
fs::path locate_spec(const Catalogue& catalogue, const Listing& listing) {
  const std::string name = replace_all(listing.name, "\\", "/");
  for (const std::string_view ending : {"", ".yaml", ".yml"}) {
    fs::path file = (catalogue.folder / (name + std::string(ending))).lexically_normal();
    if (spec_exists(file)) return file;
  }
  std::vector<std::string> known;
  std::vector<std::string> matches;
  for (const fs::path& file : yaml_files_below(catalogue.folder)) {
    known.push_back(id_of_spec(file.string()));
    if (known.back() == name && may_be_spec(file, catalogue.limits)) matches.push_back(file);
  }
  if (matches.size() == 1) return matches.front();
  if (matches.size() > 1) {
    throw InputError(Code::ambiguous_exercise, listing.place, "`{}` could be {}. Give its path.",
                     name, english_list(matches, "or"));
  }
  for (const EmbeddedFile& file : workbook_files()) {
    known.push_back(id_of_spec(file.name));
    if (known.back() == name) return fs::path(workbook_folder) / file.name;
  }
  throw InputError(Code::unknown_exercise, listing.place,
                   "There is no spec `{}` beside this file or in the workbook.{}", name,
                   suggestion_for(listing.id(), known));
}

Machine load_named_machine(const fs::path& spec, const Node& path, const ReadContext& context,
                           std::vector<Finding>& findings) {
  const fs::path file = (spec.parent_path() / path.text).lexically_normal();
  if (!spec_exists(file)) {
    throw InputError(Code::no_such_file, path.place,
                     "There is no file {}. The path starts from the spec's folder.", file.string());
  }
  return in_file(file.string(), [&] {
    Answer answer = read_answer(spec_bytes(file, context.limits), path.text, context);
    add_findings(findings, answer.findings, file.string());
    return machine_of(std::move(answer), context.limits);
  });
}

Catalogue catalogue_of_folder(const fs::path& folder, const Limits& limits) {
  Catalogue catalogue{.folder = folder, .limits = limits};
  catalogue.outline.title = fs::weakly_canonical(folder / ".").filename().string();
  for (const fs::path& file : specs_below(folder, limits)) {
    catalogue.outline.listings.push_back({file.lexically_relative(folder.lexically_normal())});
  }
  in_file(folder.string(), [&] {
    if (catalogue.outline.listings.empty()) {
      throw InputError(
          Code::no_exercises,
          "This folder has no assignment.yaml and no spec: a .yaml file with `kind:`.");
    }
    check_distinct_names(catalogue.outline);
  });
  return catalogue;
}

Catalogue catalogue_of_file(const fs::path& file, const Limits& limits) {
  Catalogue catalogue{.folder = file.parent_path(), .limits = limits};
  std::vector<Finding> findings;
  const Node document = load_document(file, limits, findings);
  Outline& outline = catalogue.outline;
  if (is_assignment(document) || id_of_spec(file.string()) == "assignment") {
    catalogue.file = file.string();
    outline = in_file(catalogue.file, [&] { return read_outline(document); });
    add_findings(findings, outline.findings, catalogue.file);
    outline.findings = std::move(findings);
  } else {
    outline.listings.push_back({file.filename().string()});
  }
  if (outline.title.empty()) outline.title = id_of_spec(file.string());
  return catalogue;
}

}  // namespace

std::vector<std::string> Catalogue::ids() const { return mapped(outline.listings, &Listing::id); }

const Listing* Catalogue::find(std::string_view id) const {
  for (const Listing& listing : outline.listings) {
    if (listing.id() == id) return &listing;
  }
  return nullptr;
}

Exercise Catalogue::load(const Listing& listing) const {
  const fs::path spec = in_file(file, [&] { return locate_spec(*this, listing); });
  Exercise exercise = load_exercise(spec, limits);
  if (spec != (folder / spec.filename()).lexically_normal()) {
    exercise.chapter = spec.parent_path().filename().string();
  }
  outline.apply(listing, exercise);
  return exercise;
}

Assignment Catalogue::load_all() const {
  Assignment assignment;
  static_cast<Policies&>(assignment) = static_cast<const Policies&>(outline);
  for (const Listing& listing : outline.listings) assignment.exercises.push_back(load(listing));
  return assignment;
}

Catalogue open_catalogue(const fs::path& exercises, const Limits& limits) {
  std::error_code absent;
  if (!fs::is_directory(exercises, absent)) return catalogue_of_file(exercises, limits);
  for (const char* name : {"assignment.yaml", "assignment.yml", "assignment.yaml.txt"}) {
    if (spec_exists(exercises / name)) return catalogue_of_file(exercises / name, limits);
  }
  return catalogue_of_folder(exercises, limits);
}

Catalogue open_workbook(const Limits& limits) {
  return catalogue_of_file(fs::path(workbook_folder) / "assignment.yaml", limits);
}

std::vector<fs::path> specs_below(const fs::path& folder, const Limits& limits) {
  std::vector<fs::path> files = yaml_files_below(folder);
  std::erase_if(files, [&](const fs::path& file) { return !may_be_spec(file, limits); });
  return files;
}

Exercise load_exercise(const fs::path& spec, const Limits& limits) {
  std::vector<Finding> findings;
  const Node document = load_document(spec, limits, findings);
  const MachineLoader load = [&](const Node& path, const ReadContext& context) {
    return load_named_machine(spec, path, context, findings);
  };
  Exercise exercise = in_file(spec.string(), [&] {
    return read_exercise(id_of_spec(spec.string()), document, limits, load);
  });
  exercise.file = spec.string();
  add_findings(findings, exercise.findings, exercise.file);
  exercise.findings = std::move(findings);
  return exercise;
}

Assignment load_assignment(const fs::path& exercises, const Limits& limits) {
  return open_catalogue(exercises, limits).load_all();
}

void add_findings(std::vector<Finding>& findings, const std::vector<Finding>& more,
                  const std::string& file) {
  for (const Finding& finding : more) {
    findings.push_back(finding);
    if (finding.file.empty()) findings.back().file = file;
  }
}

}  // namespace deltahat
