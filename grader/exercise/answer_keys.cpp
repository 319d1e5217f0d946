#include "grader/exercise/answer_keys.hpp"

#include <fmt/core.h>

#include <map>
#include <utility>

#include "grader/base/text.hpp"

namespace deltahat {
namespace {

using KeyTable = std::map<std::string, std::string_view, std::less<>>;

const KeyTable& answer_key_table() {
  static const KeyTable table = [] {
    KeyTable keys;
    // NOLINTBEGIN(bugprone-suspicious-missing-comma): the long entries span lines
    for (const std::string_view names :
         {"start|initial|start_state|initial_state|startstate|initialstate|starting_state|"
          "start_states|initial_states|starting|init|q0",
          "accept|final|accepting|accepts|finals|accept_states|accepting_states|final_states|"
          "acceptstates|acceptingstates|finalstates|accept_state|accepting_state|final_state|"
          "accepted_states|end_states|f",
          "transitions|delta|δ|transition|transition_function|transition_table|moves|edges",
          "alphabet|input_symbols|inputsymbols|input_alphabet|sigma|Σ|symbols", "states|q",
          "automaton|dfa|nfa|enfa|machine", "regex|regexp|re|expression|regular_expression",
          "regex_syntax|syntax", "exercise", "type|kind", "explanation", "positions",
          "answers|answer", "accepted", "rejected", "invariants|invariant", "words", "word",
          // These say nothing about the answer.
          "format", "name", "student", "student_id", "id", "author", "email", "date", "title",
          "description", "comment", "comments", "note", "notes", "course", "assignment", "homework",
          "problem", "question", "allow_partial"}) {
      const auto spellings = split(names, '|');
      for (const std::string_view spelling : spellings) keys.emplace(spelling, spellings.front());
    }
    // NOLINTEND(bugprone-suspicious-missing-comma)
    return keys;
  }();
  return table;
}

// Where words are asked for under `accepted:`, `accept:` lists words too, and not states.
bool spells_value_key(std::string_view written, std::string_view key) {
  const std::string plain = plain_key(written);
  if (key != "accepted" && key != "rejected") return plain == key;
  const std::string verb(key.substr(0, key.size() - 2));
  return is_among(plain, {key, verb, verb + "s", verb + "ing", verb + "ed_words"});
}

bool has_transitions(const Node& document) {
  return any_of(document.entries,
                [](const Entry& entry) { return answer_key(entry.key.text) == "transitions"; });
}

InputError not_an_answer_key(const Entry& entry, const Node& document, const std::string& what,
                             const std::vector<std::string>& value_keys) {
  const std::string key = plain_key(entry.key.text);
  const bool has_kind = document.find("kind") != nullptr;
  if (has_kind && (document.find("language") != nullptr || document.find("given") != nullptr)) {
    return {Code::not_an_answer, entry.key.place,
            "This file is an exercise, not an answer to one. Give the file with your answer."};
  }
  const auto spellings = mapped(answer_key_table(), &KeyTable::value_type::first);
  std::string advice = keys_advice(value_keys);
  const auto nearest = nearest_word(key, spellings);
  if (const auto asked = nearest_word(key, value_keys)) {
    advice = fmt::format("Did you mean `{}`?", *asked);
  } else if (nearest && answer_key(*nearest) == "rejected" && has_transitions(document)) {
    advice = "Remove it: every state that `accept` does not list rejects.";
  } else if (nearest) {
    advice = fmt::format("Did you mean `{}`?", answer_key(*nearest));
  } else if (!value_keys.empty() && document.find(value_keys[0]) != nullptr) {
    advice = fmt::format("If it belongs under `{}:`, indent it.", value_keys[0]);
  } else if (value_keys.empty() && entry.value.is_map()) {
    advice = "If it is a state, indent its row under `transitions:`.";
  }
  const std::string name = entry.key.is_scalar() ? fmt::format("`{}`", entry.key.text) : "This";
  return {Code::unknown_key, entry.key.place, "{} is not a key of {}. {}", name, what, advice};
}

}  // namespace

std::string_view answer_key(std::string_view key) {
  const auto entry = answer_key_table().find(plain_key(key));
  return entry == answer_key_table().end() ? std::string_view() : entry->second;
}

std::string keys_advice(const std::vector<std::string>& value_keys) {
  if (value_keys.empty()) {
    return "An automaton has the lines `start:`, `accept:` and `transitions:`; a regular "
           "expression follows `regex:`.";
  }
  const auto keys = mapped(value_keys, [](const std::string& key) { return "`" + key + ":`"; });
  return fmt::format("This exercise takes its answer after {}.", english_list(keys));
}

bool is_content_key(std::string_view key) {
  return is_among(answer_key(key),
                  {"start", "accept", "transitions", "automaton", "regex", "answers", "accepted",
                   "rejected", "invariants", "words", "word"});
}

Fields answer_fields(const Node& document, std::string what,
                     const std::vector<std::string>& value_keys) {
  if (!document.is_map()) {
    throw InputError(Code::expected_keys, document.place, "Expected {} here. {}", what,
                     keys_advice(value_keys));
  }
  const bool machine = has_transitions(document);
  // Fields is told only the spellings that this file uses, which spares it a search of them all.
  std::vector<std::string> used;
  for (const Entry& entry : document.entries) {
    std::string_view key = answer_key(entry.key.text);
    for (const std::string& asked : value_keys) {
      if (!machine && spells_value_key(entry.key.text, asked)) key = asked;
    }
    if (key.empty()) throw not_an_answer_key(entry, document, what, value_keys);
    if (machine && key == "accepted") key = "accept";
    used.push_back(std::string(key) + '|' + plain_key(entry.key.text));
  }
  return {document, std::move(what), {used.begin(), used.end()}};
}

}  // namespace deltahat
