#include "grader/base/codes.hpp"

#include "grader/base/text.hpp"

namespace deltahat {

const std::vector<std::string>& code_names() {
  const auto spelt = [](std::string_view name) { return replace_all(trim(name), "_", "-"); };
  static const std::vector<std::string> names = mapped(split(code_enumerators, ','), spelt);
  return names;
}

}  // namespace deltahat
