// A Graphviz graph as the picture that `dot` would draw of it.
#include <algorithm>
#include <deque>
#include <map>
#include <unordered_map>

#include "grader/base/text.hpp"
#include "grader/formats/diagram/dot_tokens.hpp"
#include "grader/formats/format.hpp"
#include "grader/formats/write.hpp"

namespace deltahat {
namespace {

// Values are shared, since a default is copied to every node.
using DotAttributes = std::map<std::string, const DotToken*, std::less<>>;

std::string lower_value(const DotAttributes& attributes, std::string_view name) {
  const auto value = value_at(attributes, name);
  return value ? ascii_lower(trim(cut_to((*value)->text, 100))) : "";
}

bool has_style(const DotAttributes& attributes, std::string_view word) {
  return lower_value(attributes, "style").find(word) != std::string::npos;
}

void describe_dot_node(const DotAttributes& attributes, Sketch::Node& node) {
  const auto value = [&](std::string_view name) { return lower_value(attributes, name); };
  constexpr std::size_t longest_name = 2000;
  DotToken label{DotToken::Kind::quoted, node.id};
  if (const auto given = value_at(attributes, "label"))
    label = {(*given)->kind, std::string(cut_to((*given)->text, longest_name))};
  node.name = replace_all(shown_by_dot(label, node.id), "\n", " ");
  const std::string shape = value("shape");
  const double outlines =
      parse_decimal(value("peripheries")).value_or(shape.starts_with("double") ? 2 : 1);
  const bool is_tiny = node.name.empty() && parse_decimal(value("width")).value_or(1) < 0.1;
  const bool is_unseen = has_style(attributes, "invis");
  node.accepting =
      (outlines > 1 && !is_unseen && !is_among(shape, {"point", "none", "plain", "plaintext"})) ||
      has_style(attributes, "accepting");
  node.start = has_style(attributes, "initial");
  if (is_unseen || is_tiny || shape == "point") {
    node.form = Sketch::Node::Form::text;
    node.name.clear();
  } else if (outlines < 1 || is_among(shape, {"none", "plain", "plaintext", "note"})) {
    node.form = Sketch::Node::Form::text;
  }
  for (const char* name : {"shape", "style", "color", "fillcolor", "penwidth", "xlabel"})
    node.look += value(name) + ' ';
}

class DotParser {
 public:
  DotParser(std::string_view source, const AnswerFile& file)
      : rest_(source), places_(file), limits_(file.limits()) {
    advance();
  }

  Sketch parse() {
    is_strict_ = take("strict");
    if (!take("digraph")) {
      throw InputError(Code::not_understood, places_.of(token_.source),
                       "This Graphviz (DOT) graph has no arrows. Begin it with `digraph`, and "
                       "write each move as `A -> B [label=0]`.");
    }
    if (token_.is_id()) advance();
    if (!token_.is("{")) throw unexpected("`{`");
    block({}, 0);
    // Programs print other things after their graph, but a brace too many leaves moves out there.
    if (const std::size_t arrow = rest_.find("->");
        arrow != rest_.npos && rest_.find("label") != rest_.npos) {
      throw InputError(Code::not_understood, places_.of(rest_.substr(arrow, 2)),
                       "This arrow comes after the `}` that closes the DOT graph. Move it inside.");
    }
    for (std::size_t i = 0; i < sketch_.nodes.size(); ++i)
      describe_dot_node(node_attributes_[i], sketch_.nodes[i]);
    return std::move(sketch_);
  }

 private:
  struct Defaults {
    DotAttributes node, edge;
  };
  using Nodes = std::vector<std::size_t>;

  DotToken advance() { return std::exchange(token_, take_dot_token(rest_, places_)); }
  bool take(std::string_view expected) {
    if (!token_.is(expected)) return false;
    advance();
    return true;
  }

  InputError unexpected(std::string_view wanted) {
    return {
        Code::not_understood, places_.of(token_.source), "Graphviz (DOT) needs {} here{}.", wanted,
        token_.kind == DotToken::Kind::end ? ", but the text ends"
                                           : fmt::format(", not `{}`", cut_to(token_.source, 30))};
  }

  DotToken id() {
    if (!token_.is_id()) throw unexpected("a name, or text in double quotes,");
    DotToken token = advance();
    while (token.kind == DotToken::Kind::quoted && take("+")) {
      if (token_.kind != DotToken::Kind::quoted) throw unexpected("text in double quotes");
      token.text += advance().text;
    }
    return token;
  }

  DotAttributes attributes() {
    DotAttributes found;
    while (take("[")) {
      while (!take("]")) {
        const std::string name = id().text;
        if (!take("=")) throw unexpected("`=`, as in `[label=\"0,1\"]`,");
        DotToken value = id();
        if (is_among(name, {"label", "xlabel", "headlabel", "taillabel", "shape", "style",
                            "peripheries", "width", "color", "fillcolor", "penwidth", "dir"})) {
          found[name] = &values_.emplace_back(std::move(value));
        }
        if (!take(",")) take(";");
      }
    }
    return found;
  }

  static void overlay(DotAttributes& base, const DotAttributes& more) {
    for (const auto& [name, value] : more) base[name] = value;
  }

  // Stops at the closing brace, since what follows the last one need not be DOT.
  Nodes block(Defaults defaults, std::uint64_t depth) {
    if (depth > std::min(limits_.nesting, Limits().nesting)) {
      throw LimitReached(Code::too_deep, places_.of(token_.source),
                         "This graph has too many braces inside each other. Remove some.");
    }
    Nodes members;
    for (advance(); !token_.is("}"); take(";")) {
      if (token_.kind == DotToken::Kind::end) throw unexpected("a closing `}`");
      if (take("graph")) {
        attributes();
      } else if (take("node")) {
        overlay(defaults.node, attributes());
      } else if (take("edge")) {
        overlay(defaults.edge, attributes());
      } else if (!token_.is(";")) {
        statement(defaults, depth, members);
      }
    }
    sort_unique(members);
    return members;
  }

  // As in Graphviz, the defaults count only where a node is first mentioned.
  std::size_t node(const DotToken& name, const Defaults& defaults) {
    const auto [entry, is_new] = numbers_.try_emplace(name.text, sketch_.nodes.size());
    if (is_new) {
      sketch_.nodes.push_back(
          {.id = name.kind == DotToken::Kind::html ? shown_by_html(name.text) : name.text,
           .place = places_.of(name.source)});
      node_attributes_.push_back(defaults.node);
    }
    while (take(":")) id();  // a port
    return entry->second;
  }

  Nodes operand(const Defaults& defaults, std::uint64_t depth) {
    if (take("subgraph") && token_.is_id()) advance();
    if (token_.is("{")) {
      Nodes members = block(defaults, depth + 1);
      advance();
      return members;
    }
    const DotToken name = id();
    if (take("=")) return id(), Nodes();  // an attribute of the graph
    Nodes members{node(name, defaults)};
    while (take(",")) members.push_back(node(id(), defaults));
    return members;
  }

  void statement(const Defaults& defaults, std::uint64_t depth, Nodes& members) {
    const std::string_view first = token_.source;
    const bool is_group = token_.is("{") || token_.is("subgraph");
    std::vector<Nodes> chain{operand(defaults, depth)};
    while (take("->")) chain.push_back(operand(defaults, depth));
    if (token_.is("--")) throw unexpected("an arrow, `->`,");
    const DotAttributes own = attributes();
    for (const Nodes& nodes : chain) append(members, nodes);
    if (chain.size() == 1) {
      for (const std::size_t each : is_group ? Nodes() : chain[0])
        overlay(node_attributes_[each], own);
      return;
    }
    DotAttributes all = defaults.edge;
    overlay(all, own);
    const std::string_view whole(first.data(),
                                 static_cast<std::size_t>(token_.source.data() - first.data()));
    if (!has_style(all, "invis"))
      add_arrows(chain, all, places_.of(trim(whole.substr(0, whole.find('\n')))));
  }

  void add_arrows(const std::vector<Nodes>& chain, const DotAttributes& all, Place place) {
    std::string label;
    for (const char* name : {"label", "xlabel", "taillabel", "headlabel"}) {
      const auto value = value_at(all, name);
      if (value && label.empty()) label = shown_by_dot(**value, "");
    }
    const std::string direction = lower_value(all, "dir");
    if (direction == "none") {
      throw InputError(Code::not_understood, place,
                       "With `dir=none`, this DOT edge has no direction. Remove that.");
    }
    for (std::size_t i = 1; i < chain.size(); ++i) {
      for (const std::size_t from : chain[i - 1]) {
        for (const std::size_t to : chain[i]) {
          if (is_strict_ && strict_labels_.try_emplace({from, to}, label).first->second != label) {
            throw InputError(Code::not_understood, place,
                             "A `strict` DOT graph draws only one of the arrows between two nodes. "
                             "Remove the word `strict`.");
          }
          if (direction != "back") add_arrow(sketch_, {from, to, label, place}, limits_);
          if (direction == "back" || direction == "both")
            add_arrow(sketch_, {to, from, label, place}, limits_);
        }
      }
    }
  }

  std::string_view rest_;
  SourcePlaces places_;
  const Limits& limits_;
  DotToken token_;
  Sketch sketch_;
  std::deque<DotToken> values_;
  std::vector<DotAttributes> node_attributes_;
  std::unordered_map<std::string, std::size_t> numbers_;
  bool is_strict_ = false;
  std::map<std::pair<std::size_t, std::size_t>, std::string> strict_labels_;
};

constexpr SketchLanguage dot_language{
    "Graphviz (DOT) graph",
    "Add one, as in `start [shape=point]; start -> A`, where A is the node's id and not its label.",
    "Give each accepting state `shape=doublecircle`; after `node "
    "[shape=doublecircle]`, only new names get it.",
    [](std::string_view source, const AnswerFile& file) {
      return DotParser(source, file).parse();
    }};

}  // namespace

extern const Format dot_format{
    .name = "dot",
    .endings = {{".dot", true, true}, {".gv", true, true}},
    .recognises =
        [](const AnswerFile& file) {
          return file.manuscript().has_drawing(Manuscript::Drawing::Language::dot);
        },
    .declares = declared_by_mark,
    .read = [](const AnswerFile& file,
               const ReadContext& context) { return read_drawing(file, context, dot_language); },
    .write = [](const Machine& machine) { return write_dot(machine); },
    .is_free_text = true};

}  // namespace deltahat
