// JFLAP's files: versions 4 to 7 (.jff) and version 8 (.jflap), automata and expressions.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grader/base/places.hpp"
#include "grader/base/text.hpp"
#include "grader/base/utf8.hpp"
#include "grader/formats/diagram/layout.hpp"
#include "grader/formats/editors/drawing.hpp"
#include "grader/formats/editors/xml.hpp"
#include "grader/formats/format.hpp"
#include "grader/formats/table/table.hpp"
#include "grader/formats/write.hpp"

namespace deltahat {
namespace {

// An element that is absent reads as one with nothing in it.
const XmlElement& xml_child(const XmlElement& parent, std::string_view name) {
  static const XmlElement absent;
  for (const XmlElement& child : parent.children) {
    if (child.name == name) return child;
  }
  return absent;
}

bool is_present(const XmlElement& element) { return !element.name.empty(); }

std::string_view xml_attribute(const XmlElement& element, std::string_view name) {
  for (const auto& attribute : element.attributes) {
    if (attribute.first == name) return attribute.second;
  }
  return {};
}

const XmlElement& structure_of_type(const XmlElement& parent, std::string_view type) {
  for (const XmlElement& child : parent.children) {
    if (xml_attribute(child, "type") == type) return child;
  }
  return xml_child(parent, "");
}

// A character reference such as &#55357; gets past the decoding of the file.
std::string xml_text(std::string_view text) {
  std::string valid;
  for (std::size_t at = 0; at < text.size();) {
    const Decoded decoded = decode_utf8(text, at).value_or(Decoded{0xFFFD, 1});
    append_utf8(valid, decoded.point);
    at += decoded.length;
  }
  constexpr std::size_t longest_composed = 1000;
  const bool composable =
      count_code_points(valid) < valid.size() && valid.size() < longest_composed;
  return composable ? compose_unicode(valid) : valid;
}

class JflapReader {
 public:
  JflapReader(std::string_view text, const ReadContext& context)
      : text_(text), context_(context), places_(text), drawing_(context, answer_.findings) {}

  Answer read() {
    const XmlElement root = parse_xml(text_, context_.limits);
    if (root.name != "structure") {
      throw InputError(Code::not_jflap, tag_place(root),
                       "This is XML, but not a JFLAP file: it starts with <{}>, not "
                       "<structure>. Save your work from JFLAP as a .jff file.",
                       xml_text(root.name));
    }
    if (xml_attribute(root, "type").empty()) {
      read_version_7(root);
    } else {
      read_version_8(root);
    }
    return std::move(answer_);
  }

 private:
  Place tag_place(const XmlElement& element) {
    if (element.offset == std::string::npos) return {};
    return places_.span(element.offset, text_.find('>', element.offset) + 1);
  }

  // Of the text inside the element, or else of the element.
  Place text_place(const XmlElement& element) {
    if (element.offset == std::string::npos || element.text.empty()) return tag_place(element);
    const std::size_t begin = text_.find('>', element.offset) + 1;
    return places_.span(begin, text_.find('<', begin));
  }

  void read_version_7(const XmlElement& root) {
    const XmlElement& type = xml_child(root, "type");
    if (trim(type.text) == "re") return read_expression(root);
    if (trim(type.text) != "fa") {
      throw unsupported_machine("JFLAP", xml_text(trim(type.text)), text_place(type));
    }
    const XmlElement& wrapper = xml_child(root, "automaton");
    const XmlElement& automaton = is_present(wrapper) ? wrapper : root;
    for (const XmlElement& element : automaton.children) {
      if (element.name == "state") read_state(element);
    }
    for (const XmlElement& element : automaton.children) {
      if (element.name != "transition") continue;
      read_move(element, xml_child(element, "from"), xml_child(element, "to"),
                xml_child(element, "read"));
    }
    answer_.content = drawing_.finish_drawing(tag_place(automaton));
  }

  void read_state(const XmlElement& element) {
    const State state =
        drawing_.add_state(xml_text(xml_attribute(element, "id")),
                           xml_text(xml_attribute(element, "name")), tag_place(element));
    drawing_.set_position(state, xml_child(element, "x").text, xml_child(element, "y").text);
    drawing_.machine.state_sources[state].label = xml_text(trim(xml_child(element, "label").text));
    if (const auto& mark = xml_child(element, "initial"); is_present(mark)) {
      drawing_.set_start(state, tag_place(mark));
    }
    if (const auto& mark = xml_child(element, "final"); is_present(mark)) accept(state, mark);
  }

  void accept(State state, const XmlElement& mark) {
    drawing_.machine.accepting[state] = 1;
    if (!drawing_.machine.accept_place.known()) drawing_.machine.accept_place = tag_place(mark);
  }

  State state_in(const XmlElement& id, const XmlElement& owner) {
    return drawing_.state_with_id(xml_text(id.text),
                                  is_present(id) ? text_place(id) : tag_place(owner));
  }

  void read_move(const XmlElement& move, const XmlElement& from, const XmlElement& to,
                 const XmlElement& label) {
    const State source = state_in(from, move);
    const State target = state_in(to, move);
    const Place place = is_present(label) ? text_place(label) : tag_place(move);
    refuse_long_label(label.text, place);
    for (const Word& word : read_jflap_label(xml_text(label.text), place, drawing_)) {
      State state = source;
      for (std::size_t i = 0; i + 1 < word.size(); ++i) {
        const State next = add_implicit_state(place);
        drawing_.add_move(state, word[i], next, place);
        state = next;
      }
      drawing_.add_move(state, word.empty() ? epsilon : word.back(), target, place);
    }
  }

  State add_implicit_state(Place place) {
    if (drawing_.machine.size() >= std::max(context_.limits.states, Limits().states)) {
      throw LimitReached(Code::too_many_states, place,
                         "The labels of this automaton are too long. A larger --max-states allows "
                         "more.");
    }
    const State state = drawing_.distinct_state(fmt::format("mid{}", ++implicit_), "", place);
    drawing_.machine.state_sources[state].implicit = true;
    return state;
  }

  // editor_panel holds transition_graph, which holds the machine; a file may start at any of them.
  void read_version_8(const XmlElement& root) {
    const XmlElement* graph = &root;
    const XmlElement* machine = &root;
    while (xml_attribute(*machine, "type") == "editor_panel" ||
           xml_attribute(*machine, "type") == "transition_graph") {
      graph = machine;
      machine = &xml_child(*machine, "structure");
    }
    const std::string_view type = xml_attribute(*machine, "type");
    if (is_present(xml_child(*machine, "expression"))) return read_expression(*machine);
    if (type != "fsa") throw unsupported_machine("JFLAP", xml_text(type), tag_place(*machine));

    for (const XmlElement& state : structure_of_type(*machine, "state_set").children) {
      drawing_.add_state(xml_text(xml_child(state, "id").text),
                         xml_text(xml_child(state, "name").text), tag_place(state));
    }
    for (const XmlElement& state : structure_of_type(*machine, "start_state").children) {
      const XmlElement& id = xml_child(state, "id");
      if (is_present(id)) drawing_.set_start(state_in(id, state), tag_place(state));
    }
    for (const XmlElement& state : structure_of_type(*machine, "final_states").children) {
      accept(state_in(xml_child(state, "id"), state), state);
    }
    for (const XmlElement& move : structure_of_type(*machine, "transition_set").children) {
      read_move(move, xml_child(xml_child(move, "from"), "id"),
                xml_child(xml_child(move, "to"), "id"), xml_child(move, "input"));
    }
    read_points(xml_child(*graph, "state_point_map"));
    answer_.content = drawing_.finish_drawing(tag_place(*machine));
  }

  void read_points(const XmlElement& points) {
    for (const XmlElement& entry : points.children) {
      const XmlElement& point = xml_child(entry, "point");
      if (const auto state = drawing_.find_id(xml_child(entry, "state").text)) {
        drawing_.set_position(*state, xml_child(point, "x").text, xml_child(point, "y").text);
      }
    }
  }

  void read_expression(const XmlElement& parent) {
    const XmlElement& expression = xml_child(parent, "expression");
    if (trim(expression.text).empty()) {
      throw InputError(Code::empty_expression,
                       tag_place(is_present(expression) ? expression : parent),
                       "This JFLAP file's regular expression is empty. Type it in and save again; "
                       "the empty word is `!`.");
    }
    answer_.content = Expression{xml_text(expression.text), RegexSyntax::jflap,
                                 text_place(expression), context_.alphabet};
  }

  std::string_view text_;
  const ReadContext& context_;
  PlaceFinder places_;
  Answer answer_;
  DrawingBuilder drawing_;
  std::size_t implicit_ = 0;
};

// A table's first row may begin with `<->`.
bool is_markup(const AnswerFile& file) {
  const std::string_view content = trim(file.text());
  return content.starts_with("<?") || content.starts_with("<!") ||
         content.starts_with("<structure") || (content.starts_with('<') && !has_start_row(content));
}

Answer read_jflap(const AnswerFile& file, const ReadContext& context) {
  const std::string head = ascii_lower(file.text().substr(0, 500));
  if (head.find("<html") != head.npos || head.find("<!doctype html") != head.npos) {
    throw InputError(Code::not_jflap,
                     "This is a web page (HTML), not an automaton. If you downloaded it, download "
                     "the file itself instead of the page that shows it.");
  }
  return JflapReader(file.text(), context).read();
}

}  // namespace

extern const Format jflap_format{
    .name = "jff",
    .endings = {{".jff"}, {".jflap", false}, {".xml", false, true}},
    .recognises = is_markup,
    .read = read_jflap,
    .write = [](const Machine& machine) { return write_jff(machine, lay_out(machine)); },
    .write_expression = write_jff_expression};

}  // namespace deltahat
