// Gathers each student's uploads, and keeps apart the people who have one id between them.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "grader/classroom/students/hand_ins.hpp"

namespace deltahat::classroom {

class StudentRegister {
 public:
  // `section` is the path of the section around a student's folder, if there is one.
  HandIn& student(const Person& person, const std::string& section = "");
  // Everybody, under distinct ids. Warns of each id that had to be replaced.
  std::vector<HandIn> take_students(std::vector<Finding>& findings);

  struct Holder {
    HandIn hand_in;
    std::string section;
  };

 private:
  // By id, and then by what tells its holders apart.
  std::map<std::string, std::map<std::string, Holder>> holders_;
};

}  // namespace deltahat::classroom
