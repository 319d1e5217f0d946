#include "grader/exercise/exercise.hpp"

#include "grader/base/text.hpp"
#include "grader/exercise/notation/symbols.hpp"
#include "grader/exercise/notation/words.hpp"

namespace deltahat {
namespace {

const std::vector<std::string> feedback_names = {"verdict", "counterexample", "full"};

Alphabet read_spec_alphabet(const Node& node, std::vector<Finding>& findings) {
  const std::vector<Node> items = read_list(node);
  if (node.is_scalar() && items.size() == 1 && count_code_points(node.text) > 1 &&
      written_range(node.text).empty()) {
    throw InputError(Code::ambiguous_alphabet, node.place,
                     "`{}` could be one symbol or several. Write the alphabet as a "
                     "list, such as [0, 1].",
                     node.text);
  }
  Alphabet alphabet;
  for (const Node& item : items) {
    const std::string& name = read_text(item, "alphabet");
    if (is_epsilon_name(name)) {
      findings.push_back(
          Warning(Code::epsilon_in_alphabet, item.place,
                  "ε is the empty word, not a symbol, so it is left out of the alphabet."));
    } else if (const auto range = written_range(name); !range.empty()) {
      for (const std::string& letter : range) alphabet.add(letter);
    } else if (name.size() > 1 && name.find(' ') != std::string::npos) {
      throw InputError(Code::bad_symbol, item.place,
                       "`{}` has a space in it. Put commas between symbols.", name);
    } else {
      alphabet.add(name);
    }
  }
  if (alphabet.empty()) {
    throw InputError(Code::empty_alphabet, node.place, "The alphabet needs at least one symbol.");
  }
  return alphabet;
}

// Without `alphabet:`, the symbols are those of `given`, or those that the language spells out.
void read_automata(const Fields& fields, const Limits& limits, const MachineLoader& load,
                   Exercise& exercise) {
  if (const Node* node = fields.find("alphabet")) {
    exercise.alphabet = read_spec_alphabet(*node, exercise.findings);
  }
  if (const Node* node = fields.find("given")) {
    exercise.given =
        read_spec_machine(*node, exercise.read_context(limits), load, exercise.findings);
    exercise.alphabet = exercise.given->alphabet;
  }
  const Node* language = fields.find("language");
  if (exercise.alphabet.empty() && language != nullptr) {
    exercise.alphabet =
        implied_alphabet(*language, exercise.read_context(limits), load).value_or(Alphabet());
  }
  if (exercise.alphabet.empty() && (language != nullptr || !exercise.given)) {
    throw InputError(Code::missing_key, fields.key_place("language"),
                     "`alphabet:` is missing, and the language depends on it. Add a line such as "
                     "`alphabet: [0, 1]`.");
  }
  if (language != nullptr) {
    exercise.language =
        read_term(*language, exercise.read_context(limits), load, &exercise.findings);
  }
}

// A hint with a colon in it, left unquoted, arrives as a map of one entry.
std::string read_sentence(const Node& node, std::string_view what) {
  if (node.is_map() && node.entries.size() == 1 && node.entries[0].key.is_scalar() &&
      node.entries[0].value.is_scalar()) {
    return node.entries[0].key.text + ": " + node.entries[0].value.text;
  }
  return std::string(trim(read_text(node, what)));
}

void read_presentation(const Fields& fields, Exercise& exercise) {
  const auto sentence = [&](std::string_view key) {
    const Node* node = fields.find(key);
    return node == nullptr || node->is_empty() ? "" : read_sentence(*node, key);
  };
  exercise.title = sentence("title");
  if (exercise.title.empty()) exercise.title = exercise.id;
  exercise.prompt = sentence("prompt");
  if (const Node* node = fields.find("stars")) {
    exercise.stars = static_cast<int>(read_integer(*node, "stars", 1, 5));
  }
  if (const Node* hints = fields.find("hints"); hints != nullptr && !hints->is_empty()) {
    for (const Node& hint : hints->is_list() ? hints->items : std::vector<Node>{*hints}) {
      exercise.hints.push_back(read_sentence(hint, "hints"));
    }
  }
  if (const Node* node = fields.find("examples")) {
    const Fields examples(*node, "`examples`", {"accepted|accept", "rejected|reject"});
    if (const Node* list = examples.find("accepted")) {
      exercise.accepted_examples = read_words(*list, exercise.alphabet);
    }
    if (const Node* list = examples.find("rejected")) {
      exercise.rejected_examples = read_words(*list, exercise.alphabet);
    }
  }
}

void read_grading(const Fields& fields, Exercise& exercise) {
  exercise.all_or_nothing = !fields.flag("partial_credit", true);
  exercise.complete = fields.flag("complete", false);
  exercise.max_states = fields.count("max_states", 1);
  if (const Node* node = fields.find("points")) exercise.points = read_decimal(*node, "points");
  if (const Node* node = fields.find("feedback")) exercise.feedback = read_feedback(*node);
  if (const Node* node = fields.find("aliases")) exercise.aliases = read_aliases(*node);
  if (const Node* node = fields.find("sealed"); node != nullptr && !exercise.language) {
    const Fields seal(*node, "`sealed`", {"salt", "hash"});
    exercise.seal =
        Seal{read_text(seal.require("salt"), "salt"), read_text(seal.require("hash"), "hash")};
  }
}

bool has_any_key(const Node& document, const std::vector<std::string_view>& keys) {
  return any_of(document.entries,
                [&](const Entry& entry) { return contains(keys, plain_key(entry.key.text)); });
}

}  // namespace

std::vector<std::string> Exercise::value_keys() const {
  if (asks_for<QuestionsShape>() != nullptr) return {"answers"};
  if (asks_for<InvariantsShape>() != nullptr) return {"invariants"};
  const auto* words = asks_for<WordsShape>();
  return words != nullptr ? mapped(words->lists, &WordList::key) : std::vector<std::string>();
}

const std::string& name_of(Feedback feedback) {
  return feedback_names[static_cast<std::size_t>(feedback)];
}

Feedback read_feedback(const Node& node) {
  return static_cast<Feedback>(read_choice(node, "feedback", feedback_names));
}

std::vector<std::string> read_aliases(const Node& node) {
  return mapped(read_list(node), [](const Node& alias) { return read_text(alias, "aliases"); });
}

void check_format(const Node& document) {
  for (const Entry& entry : document.entries) {
    if (plain_key(entry.key.text) != "format") continue;
    if (read_integer(entry.value, "format", 1, 1'000'000) == 1) return;
    throw InputError(Code::newer_format, entry.value.place,
                     "This file has format {}, and this Deltahat reads format 1. "
                     "Install a newer Deltahat.",
                     entry.value.text);
  }
}

bool looks_like_answer(const Node& document) {
  return !has_any_key(document, {"language", "given", "sealed", "prompt", "exercises"}) &&
         has_any_key(document, {"exercise", "transitions", "delta", "start", "states", "regex",
                                "answers", "invariants", "words", "word"});
}

void read_common_keys(const Fields& spec, const Limits& limits, const MachineLoader& load,
                      Exercise& exercise) {
  if (const Node* node = spec.find("regex_syntax"))
    exercise.regex_syntax = read_regex_syntax(*node);
  read_automata(spec, limits, load, exercise);
  read_presentation(spec, exercise);
  read_grading(spec, exercise);
}

}  // namespace deltahat
