// What compiled libraries supply in the program, and JavaScript supplies here: YAML's events, XML's
// elements and Unicode's composed form. worker/grader.ts is the other side.
#include <emscripten.h>

#include <nlohmann/json.hpp>

#include <cstdlib>
#include <memory>
#include <string>
#include <vector>

#include "grader/base/utf8.hpp"
#include "grader/formats/editors/xml.hpp"
#include "grader/formats/yaml/tree_builder.hpp"
#include "grader/platform/files.hpp"
#include "grader/views/json.hpp"

// Emscripten's own helpers for strings come and go between its versions.
// clang-format off
EM_JS(char*, call_host, (const char* service, const char* text, std::size_t size), {
  const name = new TextDecoder().decode(HEAPU8.slice(service, HEAPU8.indexOf(0, service)));
  const reply = new TextEncoder().encode(Module["host"](name, HEAPU8.slice(text, text + size)));
  const address = _malloc(reply.length + 1);
  HEAPU8.set(reply, address);
  HEAPU8[address + reply.length] = 0;
  return address;
});
// clang-format on

namespace deltahat {
namespace {

Json ask_host(const char* service, std::string_view text) {
  const std::unique_ptr<char, decltype(&std::free)> reply(
      call_host(service, text.data(), text.size()), &std::free);
  return Json::parse(reply.get());
}

}  // namespace

// A browser has no other programs.
std::optional<std::filesystem::path> find_program(std::string_view /*name*/) { return {}; }
ProgramResult run_program(const std::vector<std::string>& /*arguments*/, std::string_view /*input*/,
                          const std::filesystem::path& /*folder*/) {
  return {.exit_code = 1};
}

std::string compose_unicode(std::string_view text) {
  return ask_host("compose", text).get<std::string>();
}

void parse_yaml(const std::string& text, TreeBuilder& tree) {
  for (const Json& event : ask_host("yaml", text)) {
    const auto type = event.at("type").get<std::string>();
    const auto offset = event.value("offset", std::size_t{0});
    const auto anchor = event.value("anchor", std::size_t{0});
    if (type == "document") tree.begin_document(offset);
    if (type == "scalar") tree.scalar(offset, event.at("text").get<std::string>(), anchor);
    if (type == "empty") tree.empty(offset, anchor);
    if (type == "alias") tree.alias(offset, anchor);
    if (type == "list") tree.open(Node::Type::list, offset, anchor);
    if (type == "map") tree.open(Node::Type::map, offset, anchor);
    if (type == "close") tree.close();
    if (type == "error") tree.fail(offset, event.at("text").get<std::string>());
  }
}

XmlElement parse_xml(std::string_view text, const Limits& limits) {
  std::vector<XmlElement> open(1);  // the first stands for the document
  for (const Json& event : ask_host("xml", text)) {
    const auto type = event.at("type").get<std::string>();
    const auto content = event.value("text", std::string());
    if (type == "error") throw damaged_xml({event.at("line").get<std::uint32_t>(), 1, 1});
    if (type == "open") {
      if (open.size() > deepest_nesting(limits)) throw too_deep(limits);
      open.push_back({.name = content, .offset = event.at("offset").get<std::size_t>()});
      event.at("attributes").get_to(open.back().attributes);
    } else if (type == "close") {
      open[open.size() - 2].children.push_back(std::move(open.back()));
      open.pop_back();
    } else {
      open.back().text += content;
    }
  }
  return std::move(open.front().children.at(0));
}

}  // namespace deltahat
