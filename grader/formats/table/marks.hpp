// The marks beside a state's name in a transition table.
#pragma once

#include <string_view>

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

}  // namespace deltahat
