// The files in which an LMS describes its download.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "grader/classroom/students/hand_ins.hpp"

namespace deltahat::classroom {

// The submitters of each folder, from Gradescope's submission_metadata.yml. Throws a Failure.
std::map<std::string, std::vector<Person>> read_submitters(const Item& metadata);

// The text file that Blackboard adds to each attempt.
struct Receipt {
  std::string name;
  std::string user;
  bool has_message = false;  // the student typed an answer or a comment into the form
};
Receipt read_receipt(const Item& file);

}  // namespace deltahat::classroom
