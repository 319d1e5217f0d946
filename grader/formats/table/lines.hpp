// The lines of a transition table, cut into cells, and the marks beside a state's name.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "grader/exercise/notation/lists.hpp"
#include "grader/formats/csv.hpp"

namespace deltahat {

struct MarkedName {
  std::string_view name;  // a view into the cell; empty if the cell has only marks
  bool start = false;
  bool accepting = false;
};

// Takes off arrows, stars and notes such as "(start)".
MarkedName read_marks(std::string_view cell);
// Without Markdown's bold, code and maths signs around it.
std::string_view without_markup(std::string_view cell);
// `*A*`, whose stars may be Markdown's or the mark of an accepting state.
bool is_in_italics(std::string_view cell);
// Text such as δ or "state" that stands above the names of the states.
bool is_corner_label(std::string_view cell);

struct TableLine {
  CsvRow cells;
  bool after_gap = false;  // an empty line comes before it
  // If it is read as a state's row:
  std::size_t name_column = 0;  // the first cell that holds more than marks
  Cell name;
  bool start = false;
  bool accepting = false;
  bool in_italics = false;  // and no other star says that it accepts
  bool has_colon = false;   // after the name

  bool is_marked() const { return start || accepting; }
  // Of the cells after the name.
  std::size_t width() const { return cells.size() - name_column - 1; }
};

// With plain spaces and bars for their look-alikes, and empty lines for rules and fences. Every
// character keeps its line and column.
std::string plain_table_text(std::string_view text);
// The marks and the name that a line begins with, whatever parts its cells.
MarkedName leading_marks(std::string_view line);
// A `separator` of ' ' stands for any run of spaces, tabs and bars.
std::vector<TableLine> table_lines(std::string_view text, char separator);

}  // namespace deltahat
