// Specs and assignments from files. A Failure names the file at fault.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "grader/exercise/assignment.hpp"

namespace deltahat {

// Exercises that are known by id, and read one at a time.
struct Catalogue {
  Outline outline;
  std::string file;              // the assignment file, if there is one
  std::filesystem::path folder;  // where its ids and paths are looked for
  Limits limits;

  std::vector<std::string> ids() const;
  const Listing* find(std::string_view id) const;
  Exercise load(const Listing& listing) const;
  Assignment load_all() const;
};

// A spec, an assignment file, or a folder: its assignment.yaml, else every spec below it.
Catalogue open_catalogue(const std::filesystem::path& exercises, const Limits& limits);
// The exercises that are built into the program.
Catalogue open_workbook(const Limits& limits);

// In natural order, without the assignments, answers and automata that lie among them.
std::vector<std::filesystem::path> specs_below(const std::filesystem::path& folder,
                                               const Limits& limits);

Exercise load_exercise(const std::filesystem::path& spec, const Limits& limits);
Assignment load_assignment(const std::filesystem::path& exercises, const Limits& limits);

// Runs `work`, and puts the file's name on any Failure that has none.
template <class Work>
auto in_file(const std::string& file, const Work& work) {
  try {
    return work();
  } catch (Failure& failure) {
    if (failure.finding.file.empty()) failure.finding.file = file;
    throw;
  }
}

// Appends `more`, with the file's name on each finding that has none.
void add_findings(std::vector<Finding>& findings, const std::vector<Finding>& more,
                  const std::string& file);

}  // namespace deltahat
