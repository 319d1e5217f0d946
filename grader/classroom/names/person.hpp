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
};

}  // namespace deltahat::classroom
