// What a folder of a download is, going by the names in it.
#pragma once

#include <string>

#include "grader/classroom/input/download.hpp"
#include "grader/classroom/lms/lms.hpp"

namespace deltahat::classroom {

// A folder or an archive, even one that could not be opened: it is still somebody's.
bool holds_files(const Item& item);
// Without an archive's extension.
std::string folder_name(const Item& item);

// The LMS that named this folder's children, if any.
const Lms* lms_of(const Item& folder);
// Whether an LMS's download lies in this folder or below it.
bool holds_download(const Item& folder);

}  // namespace deltahat::classroom
