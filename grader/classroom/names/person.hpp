// A student, as a download or a roster knows them.
#pragma once

#include <string>

namespace deltahat::classroom {

struct Lms;

struct Person {
  std::string name;
  std::string id;  // the LMS's; without one, the folder's name
  std::string email;
  const Lms* lms = nullptr;  // whose id it is, if anybody's
  bool renamed = false;      // the id is from a folder's name that somebody has edited
  bool anonymous = false;    // the id was made up for this download, and no roster has it
  std::string login;         // if the download has one beside the id

  bool is_named_by_lms() const { return lms != nullptr && !renamed; }
  // "Ann Sample (101)"
  std::string shown() const { return id == name ? name : name + " (" + id + ")"; }
};

}  // namespace deltahat::classroom
