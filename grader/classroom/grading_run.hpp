// `deltahat grade`, from the files that it is given to those that it writes. The subfolders follow
// the data, and each includes only earlier ones: names, input, lms, students, grading, gradebook,
// reports, handout.
#pragma once

#include <nlohmann/json.hpp>

#include <string>
#include <vector>

#include "grader/classroom/input/download.hpp"
#include "grader/views/json.hpp"

namespace deltahat::classroom {

// As the command's flags give them.
struct GradingOptions {
  std::string exercises, submissions, folder, roster, column, overrides, host;
  bool no_html = false;
  bool no_scale = false;
  bool zero_unreadable = false;
  DownloadOptions download;
  Workers workers;
};

struct GradingSummary {
  std::string title;
  std::string overview;                                    // a line or two on the class
  std::vector<std::pair<std::string, std::string>> files;  // each path, and what it is for
  Json json;
  std::vector<Finding> findings;
};

// For a host, there is one file and no overview.
GradingSummary run_grading(GradingOptions options);

}  // namespace deltahat::classroom
