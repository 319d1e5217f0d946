#include "grader/base/places.hpp"

#include <algorithm>

#include "grader/base/text.hpp"

namespace deltahat {

PlaceFinder::PlaceFinder(std::string_view text) : text_(text), line_starts_{0} {
  for (auto at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at + 1)) {
    line_starts_.push_back(at + 1);
  }
  line_starts_.push_back(text.size() + 1);
}

Place PlaceFinder::span(std::size_t begin, std::size_t end) {
  begin = std::min(begin, text_.size());
  if (begin < line_starts_[line_] || begin >= line_starts_[line_ + 1]) {
    const auto next = std::upper_bound(line_starts_.begin(), line_starts_.end(), begin);
    line_ = static_cast<std::size_t>(next - line_starts_.begin()) - 1;
    offset_ = line_starts_[line_];
    column_ = 0;
  }
  if (begin >= offset_) {
    column_ += count_code_points(text_.substr(offset_, begin - offset_));
  } else {
    column_ -= count_code_points(text_.substr(begin, offset_ - begin));
  }
  offset_ = begin;
  end = std::clamp(end, begin, line_starts_[line_ + 1] - 1);
  return {static_cast<std::uint32_t>(line_ + 1), static_cast<std::uint32_t>(column_ + 1),
          static_cast<std::uint32_t>(count_code_points(text_.substr(begin, end - begin)))};
}

Place PlaceFinder::of(std::string_view part) {
  const auto begin = static_cast<std::size_t>(part.data() - text_.data());
  return span(begin, begin + part.size());
}

}  // namespace deltahat
