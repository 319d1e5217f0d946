#include "grader/formats/editors/xml.hpp"

#include <pugixml.hpp>

#include "grader/base/places.hpp"
#include "grader/formats/yaml/tree_builder.hpp"

namespace deltahat {
namespace {

XmlElement copy_element(const pugi::xml_node& node, std::uint64_t depth, const Limits& limits) {
  if (depth > deepest_nesting(limits)) throw too_deep(limits);
  XmlElement element{.name = node.name()};
  if (node.offset_debug() > 0) element.offset = static_cast<std::size_t>(node.offset_debug()) - 1;
  for (const auto& attribute : node.attributes()) {
    element.attributes.emplace_back(attribute.name(), attribute.value());
  }
  for (const auto& child : node.children()) {
    if (child.type() == pugi::node_element) {
      element.children.push_back(copy_element(child, depth + 1, limits));
    } else {
      element.text += child.value();
    }
  }
  return element;
}

}  // namespace

XmlElement parse_xml(std::string_view text, const Limits& limits) {
  pugi::xml_document document;
  const auto result =
      document.load_buffer(text.data(), text.size(),
                           pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
  if (!result) {
    const auto offset = static_cast<std::size_t>(result.offset);
    throw damaged_xml(PlaceFinder(text).span(offset, offset + 1));
  }
  const pugi::xml_node root = document.document_element();
  if (!root.next_sibling().empty()) {
    const auto offset = static_cast<std::size_t>(root.next_sibling().offset_debug());
    throw damaged_xml(PlaceFinder(text).span(offset, offset + 1));
  }
  return copy_element(root, 1, limits);
}

}  // namespace deltahat
