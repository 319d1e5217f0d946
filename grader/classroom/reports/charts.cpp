// The report's charts, in plain HTML and CSS.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "grader/base/text.hpp"
#include "grader/classroom/reports/feedback_pages.hpp"
#include "grader/classroom/reports/figures.hpp"
#include "grader/views/html.hpp"

namespace deltahat::classroom {

std::string histogram_html(const std::vector<double>& scores, double points) {
  constexpr std::size_t tenths = 10;
  std::array<std::size_t, tenths + 1> counts{};
  for (const double score : scores) {
    const double bin = score >= points ? tenths : score * tenths / points + 1e-9;
    ++counts[static_cast<std::size_t>(bin)];
  }
  const std::size_t tallest = std::max<std::size_t>(std::ranges::max(counts), 1);
  std::string html;
  for (std::size_t bin = 0; bin <= tenths; ++bin) {
    const auto edge = [&](std::size_t i) {
      return format_score(points * static_cast<double>(i) / tenths);
    };
    const std::string range =
        bin == tenths ? "full marks" : fmt::format("{} to under {}", edge(bin), edge(bin + 1));
    html += fmt::format(
        R"(<div title="{}: {}"><b>{}</b><i style="height:{}%"></i><span>{}</span></div>)", range,
        counted(counts[bin], "student"), counts[bin] > 0 ? std::to_string(counts[bin]) : "",
        (counts[bin] * 80 + tallest - 1) / tallest, bin % 2 == 0 ? edge(bin) : "");
  }
  return element("div class=\"histogram\"", html);
}

std::string outcome_bar_html(const Grades& grades, std::size_t exercise) {
  std::string html;
  for (const std::string_view kind :
       {"correct", "partial", "wrong", "set", "invalid", "undecided", "missing"}) {
    std::size_t count = 0;
    std::string_view words;
    for (const Student& student : grades.students) {
      if (outcome_class(student.results[exercise]) != kind) continue;
      ++count;
      words = outcome_words(student.results[exercise]);
    }
    if (count == 0) continue;
    html += fmt::format(R"(<span class="{0}" style="flex-grow:{1}" title="{2}: {1}">{1}</span>)",
                        kind, count, words);
  }
  return element("div class=\"outcomes\"", html);
}

double mean_of(const std::vector<double>& scores) {
  if (scores.empty()) return 0;
  return std::accumulate(scores.begin(), scores.end(), 0.0) / static_cast<double>(scores.size());
}

double median_of(std::vector<double> scores) {
  if (scores.empty()) return 0;
  std::ranges::sort(scores);
  return (scores[(scores.size() - 1) / 2] + scores[scores.size() / 2]) / 2;
}

}  // namespace deltahat::classroom
