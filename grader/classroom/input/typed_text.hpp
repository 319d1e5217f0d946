// What a student typed into an LMS's box, which the download has as HTML.
#pragma once

#include <string>
#include <string_view>

namespace deltahat::classroom {

struct TypedText {
  std::string text;
  // The HTML shows more than the text says. A picture does, and so may italics: an editor makes
  // them of the stars in `0*1*`.
  bool is_partial = false;
};

// `html` is UTF-8, and need not be well formed. The title and a heading that an LMS put above the
// student's text are left out.
TypedText read_typed_text(std::string_view html);

}  // namespace deltahat::classroom
