#include "grader/views/spec_text.hpp"

#include <fmt/core.h>

#include <utility>

#include "grader/base/text.hpp"
#include "grader/exercise/fields.hpp"
#include "grader/formats/write.hpp"

namespace deltahat {
namespace {

// Quotes are kept, because `"a,b"` is one item where `a,b` is two.
std::string flow_text(const Node& node) {
  std::vector<std::string> parts;
  switch (node.type) {
    case Node::Type::empty: return "";
    case Node::Type::scalar: {
      const std::string text = yaml_scalar(node.text);
      return node.quoted && text == node.text ? "'" + replace_all(text, "'", "''") + "'" : text;
    }
    case Node::Type::list:
      for (const Node& item : node.items) parts.push_back(flow_text(item));
      return "[" + join(parts, ", ") + "]";
    case Node::Type::map: break;
  }
  for (const Entry& entry : node.entries) {
    parts.push_back(flow_text(entry.key) +
                    (entry.value.is_empty() ? "" : ": " + flow_text(entry.value)));
  }
  return "{" + join(parts, ", ") + "}";
}

// What follows a key's colon: on the same line if it fits, else as an indented block.
std::string value_text(const Node& node, const std::string& indent);

std::string block_text(const Node& node, const std::string& indent) {
  std::string text;
  for (const Node& item : node.items) text += indent + "- " + flow_text(item) + "\n";
  for (const Entry& entry : node.entries) {
    text += indent + flow_text(entry.key) + ":" + value_text(entry.value, indent + "  ");
  }
  return text;
}

std::string value_text(const Node& node, const std::string& indent) {
  constexpr std::size_t longest_flow = 72;
  if (node.is_empty()) return "\n";
  const std::string flow = flow_text(node);
  if (node.is_scalar() || flow.size() <= longest_flow) return " " + flow + "\n";
  return "\n" + block_text(node, indent);
}

Node quoted_node(std::string text) {
  Node node = Node::scalar(std::move(text));
  node.quoted = yaml_scalar(node.text) != node.text;
  return node;
}

Node list_node(const std::vector<std::string>& items) {
  Node list{.type = Node::Type::list};
  for (const std::string& item : items) list.items.push_back(quoted_node(item));
  return list;
}

void set_key(Node& map, const std::string& key, Node value) {
  const auto entry =
      find_if(map.entries, [&](const Entry& each) { return plain_key(each.key.text) == key; });
  if (entry == map.entries.end()) {
    map.entries.push_back({Node::scalar(key), std::move(value)});
  } else {
    *entry = {Node::scalar(key), std::move(value)};
  }
}

Node machine_node(const Machine& machine) {
  Node transitions{.type = Node::Type::list};
  for (const Edge& edge : machine.edges) {
    transitions.items.push_back(list_node(
        {machine.names[edge.from], machine.alphabet.name(edge.symbol), machine.names[edge.to]}));
  }
  Node map{.type = Node::Type::map};
  set_key(map, "states", list_node(machine.names));
  set_key(map, "start", quoted_node(machine.names[machine.start]));
  set_key(map, "accept", list_node(machine.accepting_names()));
  set_key(map, "transitions", std::move(transitions));
  return map;
}

const Nfa* automaton_from_file(const Term& term, const std::string& path) {
  if (term.op == Term::Op::automaton && term.text == path) return term.automaton.get();
  for (const Term& operand : term.operands) {
    if (const Nfa* found = automaton_from_file(operand, path)) return found;
  }
  return nullptr;
}

// Also spells out `words: a, b`, which quotes would turn into one word.
void inline_automata(Node& node, const Exercise& exercise) {
  for (Node& item : node.items) inline_automata(item, exercise);
  for (Entry& entry : node.entries) {
    const std::string key = plain_key(entry.key.text);
    Node& value = entry.value;
    if (value.is_scalar() && key == "automaton" && exercise.language) {
      if (const Nfa* nfa = automaton_from_file(*exercise.language, value.text)) {
        value = machine_node(make_machine(*nfa, exercise.alphabet));
      }
    } else if (value.is_scalar() && (key == "words" || key == "closure" || key == "from")) {
      value = {.type = Node::Type::list, .items = read_list(value)};
    } else if (value.is_map() && key == "automaton") {
      std::vector<Finding> already_reported;
      value = machine_node(read_spec_machine(value, exercise.read_context(Limits::generous()), {},
                                             already_reported));
    } else {
      inline_automata(value, exercise);
    }
  }
}

Node examples_node(const Exercise& exercise) {
  const auto spelt = [&](const std::vector<Word>& words) {
    return list_node(
        mapped(words, [&](const Word& word) { return exercise.alphabet.spell(word); }));
  };
  Node map{.type = Node::Type::map};
  set_key(map, "accepted", spelt(exercise.accepted_examples));
  set_key(map, "rejected", spelt(exercise.rejected_examples));
  return map;
}

}  // namespace

std::string write_document(const Node& document) {
  const bool has_parts = !document.entries.empty() || !document.items.empty();
  return has_parts ? block_text(document, "") : flow_text(document) + "\n";
}

Node standalone_spec(const Exercise& exercise) {
  Node spec = exercise.spec;
  inline_automata(spec, exercise);
  if (!exercise.alphabet.empty()) set_key(spec, "alphabet", list_node(exercise.alphabet.names()));
  if (exercise.given) set_key(spec, "given", machine_node(*exercise.given));
  if (!exercise.accepted_examples.empty() || !exercise.rejected_examples.empty()) {
    set_key(spec, "examples", examples_node(exercise));
  }
  if (!exercise.aliases.empty()) set_key(spec, "aliases", list_node(exercise.aliases));
  set_key(spec, "points", Node::scalar(fmt::format("{}", exercise.points)));
  set_key(spec, "feedback", Node::scalar(name_of(exercise.feedback)));
  return spec;
}

}  // namespace deltahat
