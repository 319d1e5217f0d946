// Supplied by pugixml in the program, and by the browser on the site.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "grader/base/finding.hpp"
#include "grader/base/limits.hpp"

namespace deltahat {

struct XmlElement {
  std::string name;
  std::string text;  // directly inside it, with entities decoded; a lone space is kept
  std::vector<std::pair<std::string, std::string>> attributes;
  std::vector<XmlElement> children;
  std::size_t offset = std::string::npos;  // of its `<` in bytes, if known
};

inline InputError damaged_xml(Place place) {
  return {Code::bad_xml, place,
          "This XML file is damaged or cut short. Open your work in JFLAP and save it again."};
}

// The root element of UTF-8 text, whatever encoding it declares. Throws `damaged_xml`, and
// `too_deep` of tree_builder.hpp past `limits.nesting`.
XmlElement parse_xml(std::string_view text, const Limits& limits);

}  // namespace deltahat
