// Findings and verdicts as text for a terminal.
#pragma once

#include <string>
#include <string_view>

#include "grader/exercise/verdict.hpp"

namespace deltahat {

// The file that findings point into, as `decode_text` gives it. The text may be empty.
struct Source {
  std::string name;
  std::string text;
};

enum class Colour { red, green, yellow, blue, bold, dim };

struct Style {
  bool colour = false;
  std::string paint(Colour how, std::string_view text) const;
};

// The message, its detail and the source line with carets. Ends with a newline.
std::string finding_text(const Finding& finding, const Source& source, Style style = {});
// The same, for a finding that stands alone: an error is labelled as one.
std::string problem_text(const Finding& finding, const Source& source, Style style = {});
// "no-11: not yet (6.5 of 10)", without a newline.
std::string verdict_headline(const Verdict& verdict, Style style = {});
// The headline, the remarks and the reason for the score. Never the repair's edits. Lesser remarks
// make way for `most_lines`, which by default leaves two lines of a small terminal for what to do
// next.
std::string verdict_text(const Verdict& verdict, const Source& source, Style style = {},
                         std::size_t most_lines = 22);
// Breaks lines at spaces, and puts `indent` before each.
std::string wrap(std::string_view text, std::string_view indent = "", std::size_t width = 88);
// With control characters made visible, so that a user's text cannot steer the terminal.
std::string printable(std::string_view text);

}  // namespace deltahat
