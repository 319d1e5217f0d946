// A class download, folder or archive, as one tree in memory.
#pragma once

#include <cstdint>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "grader/base/finding.hpp"
#include "grader/base/limits.hpp"
#include "grader/platform/parallel.hpp"

namespace deltahat::classroom {

// A file, or a folder. An archive that could be opened is a folder.
struct Item {
  std::string name;  // in composed form
  std::string path;  // inside the download, through archives: "ann/work.zip/q1.jff"
  bool is_folder = false;
  std::vector<Item> children;  // ordered by name

  std::string bytes;          // of a picture or another binary file, only the first few
  std::int64_t modified = 0;  // seconds since 1970
  // Why the bytes could not be had, if so. A LimitReached or an InputError.
  std::shared_ptr<const Failure> fault;

  Finding finding(Code code, std::string message, Severity severity = Severity::warning) const {
    return {code, severity, std::move(message), {}, path};
  }
};

// Something that is no part of anybody's work, such as .DS_Store or an LMS's receipt.
struct Ignored {
  std::string file;
  std::string reason;
};

struct Download {
  Item root;
  std::vector<Ignored> ignored;
};

struct DownloadOptions {
  Limits limits;
  // Bytes unpacked from all archives together. One archive inside the download gets a twentieth.
  std::uint64_t unpacked = 1'000'000'000;
  std::string skipped_folder;              // the output, if it lies inside the download
  std::set<std::string_view> bulky_files;  // by name: they may be as large as an archive
};

// Links are never followed. Only a download that cannot be listed whole throws: a fault in one file
// or inner archive stays with its Item.
Download read_download(const std::string& path, const DownloadOptions& options,
                       const Workers& workers);

}  // namespace deltahat::classroom
