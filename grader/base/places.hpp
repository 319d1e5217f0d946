// From byte offsets to the lines and columns that a person sees.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "grader/base/finding.hpp"

namespace deltahat {

// Each answer costs the distance from the one before, so a pass over one long line is linear.
class PlaceFinder {
 public:
  explicit PlaceFinder(std::string_view text);

  // Of the bytes from `begin` to `end`, or to the end of that line.
  Place span(std::size_t begin, std::size_t end);
  // Of a view into the text.
  Place of(std::string_view part);

 private:
  std::string_view text_;
  std::vector<std::size_t> line_starts_;
  std::size_t line_ = 0;
  std::size_t offset_ = 0;
  std::size_t column_ = 0;
};

}  // namespace deltahat
