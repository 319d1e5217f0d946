#include "grader/exercise/answer.hpp"

#include <fmt/core.h>

#include <utility>

#include "grader/base/text.hpp"
#include "grader/exercise/answer_keys.hpp"
#include "grader/exercise/fields.hpp"
#include "grader/exercise/notation/symbols.hpp"
#include "grader/exercise/notation/transitions.hpp"
#include "grader/exercise/terms/term.hpp"

namespace deltahat {
namespace {

// Only keys, with nothing after their colons.
bool is_unfilled(const Node& node) {
  if (node.is_empty()) return true;
  if (node.is_scalar() || (node.items.empty() && node.entries.empty())) return false;
  return all_of(node.items, is_unfilled) && all_of(node.entries, [](const Entry& entry) {
           return !entry.is_bare() && is_unfilled(entry.value);
         });
}

// The first of `keys` that the student has written something under, or "".
std::string_view first_filled(const Fields& fields, const std::vector<std::string_view>& keys) {
  for (const std::string_view key : keys) {
    const Node* value = fields.find(key);
    if (value == nullptr || is_unfilled(*value)) continue;
    if (value->is_scalar() || !value->items.empty() || !value->entries.empty()) return key;
  }
  return {};
}

void refuse_other_machines(const Fields& fields) {
  const Node* type = fields.find("type");
  if (type == nullptr ||
      !is_among(plain_key(type->text), {"pda", "dpda", "npda", "tm", "turing", "turing_machine",
                                        "cfg", "grammar", "mealy"}))
    return;
  throw InputError(Code::unsupported_machine, type->place,
                   "This file's type is `{}`. Deltahat reads finite automata and "
                   "regular expressions.",
                   type->text);
}

void read_start(const Fields& fields, StateNames& names, MachineBuilder& builder) {
  const Node& node = fields.require("start");
  std::vector<State> states;
  names.resolve(node, states);
  if (states.empty()) {
    throw InputError(Error(Code::no_start_state, node.place, "There is no start state. ")
                         .advise("Name one, as in `start: A`.", "Select a state and press Start."));
  }
  if (states.size() > 1) {
    throw InputError(Code::several_start_states, node.place,
                     "An automaton has one start state: keep one. Where ε-moves are allowed, a new "
                     "start state can have an ε-move to each of these.");
  }
  builder.machine.start = states.front();
  builder.machine.start_place = node.place;
}

// A start state that nothing else mentions accepts no word at all: it can only be a slip.
void check_start(const Machine& machine) {
  const State start = machine.start;
  if (machine.state_sources[start].has_row || machine.accepting[start] != 0 ||
      machine.edges.empty() ||
      any_of(machine.edges, [&](const Edge& edge) { return edge.to == start; })) {
    return;
  }
  const std::string& name = machine.names[start];
  std::vector<std::string> others = machine.names;
  others.erase(others.begin() + static_cast<std::ptrdiff_t>(start));
  const auto meant = name.size() <= 40 ? nearest_word(name, others) : std::nullopt;
  throw InputError(
      Code::unknown_state, machine.start_place,
      "The start state `{}` is in none of the transitions. {}", name,
      meant ? fmt::format("Did you mean `{}`?", *meant) : "Check its spelling, or give it a row.");
}

void declare_listed_states(const Node& list, StateNames& names) {
  if (list.is_scalar() && !list.quoted) {
    auto parts = split_outside_brackets(list.text);
    if (parts.size() == 1) parts = split(list.text, ' ');
    for (const std::string_view part : parts) {
      if (!part.empty()) names.declare(canonical_state_name(part), list.place);
    }
    return;
  }
  for (const Node& item : read_list(list)) names.declare(item);
}

// Positions are never judged, so one that makes no sense is passed over.
void read_positions(const Node& positions, MachineBuilder& builder) {
  for (const Entry& entry : positions.entries) {
    const auto state = builder.find_state(state_name(entry.key));
    if (!state || entry.value.items.size() != 2) continue;
    const auto x = parse_decimal(entry.value.items[0].text);
    const auto y = parse_decimal(entry.value.items[1].text);
    if (x && y) builder.machine.state_sources[*state].position = Point{*x, *y};
  }
}

Machine read_machine(const Fields& fields, const ReadContext& context,
                     std::vector<Finding>& findings) {
  MachineBuilder builder(context, findings);
  StateNames names(builder);
  names.expect(fields.require("start"));
  const Node& accept = fields.require("accept");
  names.expect(accept);
  if (const Node* rows = fields.find("transitions")) names.survey_rows(*rows);
  if (const Node* alphabet = fields.find("alphabet")) read_declared_alphabet(*alphabet, builder);
  if (const Node* states = fields.find("states")) declare_listed_states(*states, names);
  read_transitions(fields.require("transitions"), names, builder);
  read_start(fields, names, builder);

  std::vector<State> accepting;
  names.resolve_accepting(accept, accepting);
  for (const State state : accepting) builder.machine.accepting[state] = 1;
  builder.machine.accept_place = accept.is_empty() ? fields.key_place("accept") : accept.place;
  if (const Node* positions = fields.find("positions")) read_positions(*positions, builder);
  check_start(builder.machine);
  names.warn_of_strays();
  return builder.finish("List the accepting states, as in `accept: [A, B]`.");
}

// An expression that does not parse is left for its judge, who may try the other syntax.
void warn_of_reading(const Expression& expression, const ReadContext& context,
                     MachineBuilder& builder) {
  Alphabet used = expression.alphabet;
  std::vector<Finding> guesses;
  try {
    parse_regex(expression.text, expression.syntax, used, context.limits, expression.place,
                &guesses);
  } catch (const Failure&) {
    return;
  }
  for (Finding& guess : guesses) builder.report(std::move(guess));
  // The judge warns of what is not in an exercise's alphabet.
  if (!context.alphabet.empty()) return;
  for (const std::string& name : used.names()) builder.symbol(name, expression.place);
}

Expression read_expression(const Fields& fields, const ReadContext& context,
                           std::vector<Finding>& findings) {
  MachineBuilder builder(context, findings);
  if (const Node* alphabet = fields.find("alphabet")) read_declared_alphabet(*alphabet, builder);
  const Node& node = fields.require("regex");
  Expression expression{read_text(node, "regex"), context.regex_syntax, node.place,
                        builder.machine.alphabet};
  if (node.quoted && node.place.length >= 2) {
    ++expression.place.column;
    expression.place.length -= 2;
  }
  const Node* syntax = fields.find("regex_syntax");
  if (syntax != nullptr && !syntax->is_empty()) expression.syntax = read_regex_syntax(*syntax);
  warn_of_reading(expression, context, builder);
  return expression;
}

// Those of other exercises are read too, so that the judge can say what the file holds.
std::vector<std::string_view> value_keys_in(const ReadContext& context) {
  std::vector<std::string_view> keys{"answers",    "accepted", "rejected",
                                     "invariants", "words",    "word"};
  append(keys, context.value_keys);
  return keys;
}

Values read_values(const Fields& fields, const ReadContext& context) {
  Values values;
  for (const std::string_view key : value_keys_in(context)) {
    const Node* node = fields.find(key);
    if (node == nullptr || values.find(key) != nullptr) continue;
    values.map.entries.push_back({Node::scalar(std::string(key)), *node});
  }
  return values;
}

// Prose that happened to parse as a list or as keys is still prose.
std::string flattened_prose(const Node& node) {
  std::vector<std::string> lines = mapped(node.items, flattened_prose);
  for (const Entry& entry : node.entries) {
    lines.push_back(flattened_prose(entry.key) + (entry.is_bare() ? "" : ": ") +
                    flattened_prose(entry.value));
  }
  return node.text + join(lines, "\n");
}

}  // namespace

Answer answer_from_document(const Node& document, const ReadContext& context) {
  Answer answer;
  if (document.is_empty()) return answer;
  const Fields fields = answer_fields(document, "an answer", context.value_keys);
  refuse_other_machines(fields);
  if (const Node* id = fields.find("exercise"); id && !id->is_empty()) read_text(*id, "exercise");
  if (const Node* prose = fields.find("explanation")) answer.explanation = flattened_prose(*prose);

  std::vector<std::string_view> filled = {
      first_filled(fields, {"start", "accept", "transitions"}), first_filled(fields, {"automaton"}),
      first_filled(fields, {"regex"}), first_filled(fields, value_keys_in(context))};
  const bool machine = !filled[0].empty();
  std::erase(filled, "");
  if (filled.size() > 1) {
    throw InputError(Code::two_answers, fields.key_place(filled[1]),
                     "This file has both `{}` and `{}`, which belong to different "
                     "kinds of answer. Keep the one that the exercise asks for.",
                     filled[0], filled[1]);
  }
  if (filled.empty()) return answer;
  if (machine) {
    answer.content = read_machine(fields, context, answer.findings);
  } else if (filled[0] == "automaton") {
    answer.content = machine_from_document(fields.require("automaton"), context, answer.findings);
  } else if (filled[0] == "regex") {
    answer.content = read_expression(fields, context, answer.findings);
  } else {
    answer.content = read_values(fields, context);
  }
  return answer;
}

Machine machine_from_document(const Node& document, const ReadContext& context,
                              std::vector<Finding>& findings) {
  return read_machine(answer_fields(document, "an automaton"), context, findings);
}

Regex regex_of(const Expression& expression, Alphabet& alphabet, const Limits& limits) {
  std::vector<Finding> reported_by_reader;
  return parse_regex(expression.text, expression.syntax, alphabet, limits, expression.place,
                     &reported_by_reader);
}

Machine machine_of(Answer answer, const Limits& limits) {
  if (auto* machine = std::get_if<Machine>(&answer.content)) return std::move(*machine);
  const auto* expression = std::get_if<Expression>(&answer.content);
  if (expression == nullptr) {
    throw InputError(Code::no_automaton,
                     std::holds_alternative<Blank>(answer.content)
                         ? "This file is empty: it has no automaton or regular expression yet."
                         : "This file holds values, not an automaton or a regular expression.");
  }
  Alphabet alphabet = expression->alphabet;
  const Regex regex = regex_of(*expression, alphabet, limits);
  const Symbol wildcards =
      expression->alphabet.empty() ? alphabet.size() : expression->alphabet.size();
  return make_machine(regex_to_nfa(regex, alphabet.size(), wildcards, limits), alphabet);
}

}  // namespace deltahat
