// The part of the report that asks the instructor to act, and the pieces that it shares with the
// rest.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grader/classroom/reports/outputs.hpp"

namespace deltahat::classroom {

struct Attention {
  std::string html;
  std::size_t count = 0;  // of things to look at
};
Attention attention_html(const Outcomes& outcomes);

using Rows = std::vector<std::vector<std::string>>;  // of HTML
std::string listing_html(const std::vector<std::string>& headings, const Rows& rows);
std::string folded_html(std::string_view summary, const std::string& html);
// To their page. `student` may be null.
std::string link_to(const Student* student, std::string_view anchor = "");
std::string first_message(const Verdict& verdict);

}  // namespace deltahat::classroom
