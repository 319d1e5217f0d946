// Supplied by yaml-cpp in the program, and by a JavaScript parser on the site.
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <sstream>

#include "grader/formats/yaml/tree_builder.hpp"

namespace deltahat {
namespace {

std::size_t offset_of(const YAML::Mark& mark) {
  return static_cast<std::size_t>(std::max(mark.pos, 0));
}

// Events rather than YAML::Node: they take a twentieth of the memory, and keep repeated keys.
class EventRelay : public YAML::EventHandler {
 public:
  explicit EventRelay(TreeBuilder& tree) : tree_(tree) {}

  void OnDocumentStart(const YAML::Mark& mark) override { tree_.begin_document(offset_of(mark)); }
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    tree_.empty(offset_of(mark), anchor);
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    tree_.alias(offset_of(mark), anchor);
  }
  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& value) override {
    tree_.scalar(offset_of(mark), value, anchor);
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    tree_.open(Node::Type::list, offset_of(mark), anchor);
  }
  void OnSequenceEnd() override { tree_.close(); }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    tree_.open(Node::Type::map, offset_of(mark), anchor);
  }
  void OnMapEnd() override { tree_.close(); }

 private:
  TreeBuilder& tree_;
};

}  // namespace

void parse_yaml(const std::string& text, TreeBuilder& tree) {
  std::istringstream stream(text);
  EventRelay relay(tree);
  try {
    YAML::Parser parser(stream);
    while (parser.HandleNextDocument(relay)) {
    }
  } catch (const YAML::Exception& error) {
    tree.fail(offset_of(error.mark), error.msg);
  }
}

}  // namespace deltahat
