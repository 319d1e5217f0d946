// The lines of a transition table, cut into cells.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "grader/formats/csv.hpp"
#include "grader/formats/table/marks.hpp"

namespace deltahat {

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
