// The JSON files of two web editors: Automatarium and automatonsimulator.com.

#include <algorithm>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/exercise/fields.hpp"
#include "grader/formats/editors/drawing.hpp"
#include "grader/formats/format.hpp"

namespace deltahat {
namespace {

// JSON's null is text like any other scalar, so here it is told by its lack of quotes.
const Node& json_member(const Node& object, std::string_view key) {
  static const Node absent;
  const Node* value = object.find(key);
  return value == nullptr || (value->text == "null" && !value->quoted) ? absent : *value;
}

// The symbols of "ab[0-3]": a, b, 0, 1, 2 and 3.
std::vector<std::string> automatarium_symbols(std::string_view text, Place place) {
  constexpr std::string_view order =
      "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  std::vector<std::string> symbols;
  const auto characters = code_points(text);
  for (std::size_t i = 0; i < characters.size(); ++i) {
    const bool range = characters[i] == "[" && i + 4 < characters.size() &&
                       characters[i + 2] == "-" && characters[i + 4] == "]";
    if (!range) {
      if (characters[i] != " ") symbols.emplace_back(characters[i]);
      continue;
    }
    const std::size_t first = order.find(characters[i + 1]);
    const std::size_t last = order.find(characters[i + 3]);
    if (first > last || last == std::string_view::npos) {
      throw InputError(Code::bad_label, place,
                       "This range is not understood. Write it from low to high, as in [a-z].");
    }
    for (const char c : order.substr(first, last - first + 1)) symbols.emplace_back(1, c);
    i += 4;
  }
  return symbols;
}

class AutomatariumReader {
 public:
  explicit AutomatariumReader(const ReadContext& context) : drawing_(context, answer_.findings) {}

  Answer read(const Node& project) {
    const Node& type = project.find("projectType") != nullptr
                           ? json_member(project, "projectType")
                           : json_member(json_member(project, "config"), "type");
    if (plain_key(type.text) != "fsa")
      throw unsupported_machine("Automatarium", type.text, type.place);
    const std::string& prefix = json_member(json_member(project, "config"), "statePrefix").text;
    const Node& states = json_member(project, "states");
    for (const Node& state : states.items) read_state(state, prefix.size() < 20 ? prefix : "");
    if (const Node& start = json_member(project, "initialState"); !start.is_empty()) {
      if (const auto state = drawing_.find_id(start.text)) drawing_.set_start(*state, start.place);
    }
    for (const Node& move : json_member(project, "transitions").items) read_move(move);
    add_exclusions();
    answer_.content = drawing_.finish_drawing(states.place);
    return std::move(answer_);
  }

 private:
  struct Exclusion {
    State from;
    State to;
    std::vector<Symbol> excluded;
    Place place;
  };

  void read_state(const Node& node, const std::string& prefix) {
    const std::string& id = json_member(node, "id").text;
    std::string name = json_member(node, "name").text;
    if (name.empty() && !prefix.empty()) name = prefix + id;
    const State state = drawing_.add_state(id, name, node.place);
    drawing_.set_position(state, json_member(node, "x").text, json_member(node, "y").text);
    drawing_.machine.state_sources[state].label = json_member(node, "label").text;
    const Node& accepts = json_member(node, "isFinal");
    if (accepts.is_empty() || !read_flag(accepts, "isFinal")) return;
    drawing_.machine.accepting[state] = 1;
    drawing_.machine.accept_place = accepts.place;
  }

  void read_move(const Node& move) {
    const State from = drawing_.state_with_id(json_member(move, "from").text, move.place);
    const State to = drawing_.state_with_id(json_member(move, "to").text, move.place);
    const Node& label = json_member(move, "read");
    const Place place = label.is_empty() ? move.place : label.place;
    const std::string_view text = label.is_empty() ? "" : trim(read_text(label, "read"));
    refuse_long_label(text, place);
    if (text.empty()) return drawing_.add_move(from, epsilon, to, place);
    if (text.size() > 1 && text[0] == '!') return read_exclusion({from, to, {}, place}, text);
    if (text.size() > 1 && text.find('!') != text.npos && !drawing_.expects_symbol("!")) {
      throw InputError(Code::bad_label, place,
                       "This label mixes symbols with an exclusion. Draw a move for each.");
    }
    for (const std::string& name : automatarium_symbols(text, place)) {
      const bool expected = drawing_.expects_symbol(name);
      if (!expected && name == "," && text.size() > 1) {
        drawing_.report(Warning(Code::comma_label, place,
                                "The comma in this label is read as parting its symbols."));
      } else if (!expected && may_mean_epsilon(name)) {
        drawing_.report(Warning(Code::typed_epsilon, place,
                                "`{}` is read as ε. Automatarium itself takes it for an "
                                "ordinary symbol: there, leave the label empty.",
                                name));
        drawing_.add_move(from, epsilon, to, place);
      } else {
        drawing_.add_move(from, drawing_.symbol(name, place), to, place);
      }
    }
  }

  // `!a`, `![a-z]` or `!(a&b)`
  void read_exclusion(Exclusion move, std::string_view text) {
    std::string members(text.substr(1));
    if (members.size() > 2 && members.front() == '(' && members.back() == ')') {
      members = replace_all(std::string_view(members).substr(1, members.size() - 2), "&", "");
    }
    for (const std::string& name : automatarium_symbols(members, move.place)) {
      drawing_.spend(name.size(), move.place);
      if (drawing_.has_alphabet() && !drawing_.expects_symbol(name)) continue;
      move.excluded.push_back(drawing_.symbol(name, move.place));
    }
    std::sort(move.excluded.begin(), move.excluded.end());
    exclusions_.push_back(std::move(move));
  }

  void add_exclusions() {
    if (!exclusions_.empty() && !drawing_.has_alphabet()) {
      drawing_.report(
          Warning(Code::assumed_alphabet, exclusions_.front().place,
                  "This label means any symbol but some. The file has no alphabet, so that is "
                  "any other symbol that the file mentions."));
    }
    for (const Exclusion& move : exclusions_) {
      for (Symbol symbol = 0; symbol < drawing_.wildcard_symbols(); ++symbol) {
        if (std::binary_search(move.excluded.begin(), move.excluded.end(), symbol)) continue;
        drawing_.add_move(move.from, symbol, move.to, move.place);
      }
    }
  }

  Answer answer_;
  DrawingBuilder drawing_;
  std::vector<Exclusion> exclusions_;
};

bool is_automatarium(const AnswerFile& file) {
  const Node& project = file.tree().root;
  return project.find("projectType") != nullptr ||
         json_member(project, "config").find("statePrefix") != nullptr;
}

Answer read_automatarium(const AnswerFile& file, const ReadContext& context) {
  return AutomatariumReader(context).read(file.tree().root);
}

const Node& simulated_machine(const Node& document) {
  return json_member(document, ascii_lower(json_member(document, "type").text));
}

bool is_simulator(const AnswerFile& file) {
  return simulated_machine(file.tree().root).find("startState") != nullptr;
}

// Its machine has our own shape. The `states` and `transitions` beside it describe the drawing.
Answer read_simulator(const AnswerFile& file, const ReadContext& context) {
  const Node& document = file.tree().root;
  if (const Node& type = json_member(document, "type"); ascii_lower(type.text) == "pda") {
    throw unsupported_machine("automatonsimulator", type.text, type.place);
  }
  const Node& drawn = json_member(document, "states");
  Node states{.type = Node::Type::list};
  Node positions{.type = Node::Type::map};
  for (const Entry& state : drawn.entries) {
    states.items.push_back(state.key);
    positions.entries.push_back(
        {state.key,
         {.type = Node::Type::list,
          .items = {json_member(state.value, "left"), json_member(state.value, "top")}}});
  }
  Node machine = simulated_machine(document);
  machine.entries.push_back({Node::scalar("states"), std::move(states)});
  machine.entries.push_back({Node::scalar("positions"), std::move(positions)});
  Answer answer;
  answer.content = machine_from_document(machine, context, answer.findings);
  return answer;
}

}  // namespace

extern const Format automatarium_format{.name = "automatarium",
                                        .endings = {{".ao", false}},
                                        .recognises = is_automatarium,
                                        .read = read_automatarium};
extern const Format simulator_format{
    .name = "automatonsimulator", .recognises = is_simulator, .read = read_simulator};

}  // namespace deltahat
