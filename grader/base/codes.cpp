#include "grader/base/codes.hpp"

#include "grader/base/text.hpp"

namespace deltahat {

const std::vector<std::string>& code_names() {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> all;
    for (const auto name : split(code_enumerators, ','))
      all.push_back(replace_all(trim(name), "_", "-"));
    return all;
  }();
  return names;
}

}  // namespace deltahat
