// Pictures for the pages: answers, as diagrams or without Graphviz as tables, and charts of scores.
#pragma once

#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "grader/classroom/grading/grades.hpp"
#include "grader/formats/write.hpp"

namespace deltahat::classroom {

struct Figure {
  std::optional<Machine> machine;
  Highlight highlight;
  std::string text;     // shown where there is no machine
  std::string caption;  // HTML
};

// The student's answer, with the run of the counterexample that `told` has, if any. `told` is the
// result's verdict, or as much of it as the reader may see.
Figure figure_of(const Result& result, const Verdict& told, const Exercise& exercise,
                 const Limits& limits);
// The file's text, or nothing if it has none.
std::string source_of(const Result& result, const Limits& limits);

// Any thread may draw. If Graphviz fails, that must not cost the grades, so it draws tables.
class Drawer {
 public:
  // HTML for each figure, from one run of Graphviz. It is empty where there is nothing to show.
  std::vector<std::string> draw(const std::vector<Figure>& figures);
  // Why there are tables in place of diagrams, if there are.
  std::optional<Finding> note() const;

 private:
  std::mutex mutex_;
  std::set<std::string> failures_;
};

// With many states, or many arrows to a state, a diagram is a tangle and a table is clearer.
bool is_drawable(const Machine& machine);
// The transition table as plain cells: a heading, and then a row for each state.
std::vector<std::vector<std::string>> table_cells(const Machine& machine);

// Ten bars for the tenths of `points`, and one for full marks.
std::string histogram_html(const std::vector<double>& scores, double points);
// One bar, divided by how the class did on an exercise.
std::string outcome_bar_html(const Grades& grades, std::size_t exercise);

// 0 for no scores.
double mean_of(const std::vector<double>& scores);
double median_of(std::vector<double> scores);

}  // namespace deltahat::classroom
