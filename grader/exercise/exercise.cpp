#include "grader/exercise/exercise.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/exercise/fields.hpp"
#include "grader/exercise/notation/words.hpp"
#include "grader/exercise/question.hpp"

namespace deltahat {
namespace {

const std::vector<std::string> kind_names = {
    "dfa",      "nfa",     "enfa",  "regex",     "determinize", "remove-epsilon",
    "minimize", "compute", "words", "invariant", "lower-bound", "refute"};
const std::vector<std::string> feedback_names = {"verdict", "counterexample", "full"};
const std::vector<std::string> nonregular_names = {"equal-runs", "balanced", "palindromes"};
constexpr std::int64_t most_items = 1'000'000;

// The keys that only some kinds use.
struct KindKeys {
  std::vector<std::string_view> required, optional;
};

KindKeys keys_of(Kind kind) {
  switch (kind) {
    case Kind::dfa:
    case Kind::nfa:
    case Kind::enfa: return {{"language"}, {"max_states", "complete"}};
    case Kind::regex: return {{"language"}, {}};
    case Kind::determinize: return {{"given"}, {"steps", "complete", "max_states"}};
    case Kind::remove_epsilon: return {{"given"}, {"steps"}};
    case Kind::minimize: return {{"given"}, {"complete"}};
    case Kind::compute: return {{"given", "questions"}, {}};
    case Kind::words: return {{"language"}, {"accepted", "rejected"}};
    case Kind::invariant: return {{"given", "language"}, {}};
    case Kind::lower_bound: return {{"language", "at_least"}, {}};
    case Kind::refute: break;
  }
  return {{"given"}, {"language", "nonregular"}};
}

void check_keys_of_kind(const Fields& fields, Exercise& exercise) {
  const auto [required, optional] = keys_of(exercise.kind);
  const bool sealed = exercise.kind <= Kind::regex && fields.find("sealed") != nullptr;
  for (const std::string_view key : required) {
    if (fields.find(key) != nullptr || (sealed && key == "language")) continue;
    throw InputError(Code::missing_key,
                     fmt::format("`{}:` is missing, and an exercise of kind `{}` needs it.", key,
                                 name_of(exercise.kind)),
                     fields.key_place("kind"));
  }
  for (const std::string_view key : {"language", "max_states", "complete", "steps", "questions",
                                     "accepted", "rejected", "at_least", "nonregular"}) {
    if (fields.find(key) == nullptr || std::count(required.begin(), required.end(), key) > 0 ||
        std::count(optional.begin(), optional.end(), key) > 0) {
      continue;
    }
    exercise.findings.push_back({Code::unused_key, Severity::warning,
                                 fmt::format("`{}` has no effect in an exercise of kind `{}`.", key,
                                             name_of(exercise.kind)),
                                 fields.key_place(key)});
  }
}

bool is_letter_range(std::string_view text) {
  if (text.size() != 3 || text[1] != '-' || text[0] >= text[2]) return false;
  const auto within = [&](char first, char last) { return text[0] >= first && text[2] <= last; };
  return within('0', '9') || within('a', 'z') || within('A', 'Z');
}

Alphabet read_spec_alphabet(const Node& node, std::vector<Finding>& findings) {
  const std::vector<Node> items = read_list(node);
  if (node.is_scalar() && items.size() == 1 && count_code_points(node.text) > 1 &&
      !is_letter_range(node.text)) {
    throw InputError(Code::ambiguous_alphabet,
                     fmt::format("`{}` could be one symbol or several. Write the alphabet as a "
                                 "list, such as [0, 1].",
                                 node.text),
                     node.place);
  }
  Alphabet alphabet;
  for (const Node& item : items) {
    const std::string& name = read_text(item, "alphabet");
    if (is_epsilon_name(name)) {
      findings.push_back({Code::epsilon_in_alphabet, Severity::warning,
                          "ε is the empty word, not a symbol, so it is left out of the alphabet.",
                          item.place});
    } else if (is_letter_range(name)) {
      for (char letter = name[0]; letter <= name[2]; ++letter) alphabet.add({&letter, 1});
    } else if (name.size() > 1 && name.find(' ') != std::string::npos) {
      throw InputError(Code::bad_symbol,
                       fmt::format("`{}` has a space in it. Put commas between symbols.", name),
                       item.place);
    } else {
      alphabet.add(name);
    }
  }
  if (alphabet.empty()) {
    throw InputError(Code::empty_alphabet, "The alphabet needs at least one symbol.", node.place);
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
    throw InputError(Code::missing_key,
                     "`alphabet:` is missing, and the language depends on it. Add a line such as "
                     "`alphabet: [0, 1]`.",
                     fields.key_place("language"));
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
    const auto words = [&](std::string_view key, std::vector<Word>& into) {
      const Node* list = examples.find(key);
      if (list == nullptr) return;
      for (const Node& word : word_items(*list, exercise.alphabet)) {
        into.push_back(read_word(word, exercise.alphabet));
      }
    };
    words("accepted", exercise.accepted_examples);
    words("rejected", exercise.rejected_examples);
  }
}

void read_grading(const Fields& fields, Exercise& exercise) {
  const auto flag = [&](std::string_view key, bool otherwise) {
    const Node* node = fields.find(key);
    return node == nullptr ? otherwise : read_flag(*node, key);
  };
  const auto count = [&](std::string_view key, std::int64_t least) -> std::optional<std::uint32_t> {
    const Node* node = fields.find(key);
    if (node == nullptr) return std::nullopt;
    return static_cast<std::uint32_t>(read_integer(*node, key, least, most_items));
  };
  exercise.all_or_nothing = !flag("partial_credit", true);
  exercise.complete = flag("complete", false);
  exercise.steps = flag("steps", true);
  exercise.max_states = count("max_states", 1);
  exercise.accepted = count("accepted", 0).value_or(0);
  exercise.rejected = count("rejected", 0).value_or(0);
  exercise.at_least = count("at_least", 1).value_or(0);
  if (const Node* node = fields.find("points")) exercise.points = read_decimal(*node, "points");
  if (const Node* node = fields.find("feedback")) exercise.feedback = read_feedback(*node);
  if (const Node* node = fields.find("aliases")) exercise.aliases = read_aliases(*node);
  if (const Node* node = fields.find("nonregular")) {
    exercise.nonregular =
        static_cast<Nonregular>(read_choice(*node, "nonregular", nonregular_names));
  }
  if (const Node* node = fields.find("sealed"); node != nullptr && !exercise.language) {
    const Fields seal(*node, "`sealed`", {"salt", "hash"});
    exercise.seal =
        Seal{read_text(seal.require("salt"), "salt"), read_text(seal.require("hash"), "hash")};
  }
}

// With a state called `a,b`, nobody can say how many members {a,b} has.
std::optional<std::string> name_unfit_for_sets(const Exercise& exercise) {
  const bool answered_in_sets =
      (exercise.kind == Kind::determinize && exercise.steps) ||
      (exercise.kind == Kind::compute && !exercise.given->nfa().is_deterministic());
  if (!answered_in_sets) return std::nullopt;
  for (const std::string& name : exercise.given->names) {
    if (set_members("{" + name + "}") != std::vector{name}) return name;
  }
  return std::nullopt;
}

void check_consistency(const Fields& fields, const Exercise& exercise) {
  const auto refuse = [&](std::string_view key, const std::string& message) {
    throw InputError(Code::bad_exercise, message, fields.key_place(key));
  };
  if (exercise.kind == Kind::words && exercise.accepted + exercise.rejected == 0) {
    refuse("kind", "Say how many words are wanted, with `accepted: N`, `rejected: N` or both.");
  }
  if (exercise.kind == Kind::invariant && !exercise.given->nfa().is_deterministic()) {
    refuse("given", "An invariant proof needs a DFA, and this automaton is not deterministic.");
  }
  if (const auto name = name_unfit_for_sets(exercise)) {
    refuse("given", fmt::format("Answers name sets of these states, and `{}` cannot be told apart "
                                "inside a set. Rename it without commas or unmatched brackets.",
                                *name));
  }
  if (exercise.kind != Kind::refute) return;
  if (exercise.language.has_value() == exercise.nonregular.has_value()) {
    refuse("kind",
           "An exercise of kind `refute` takes exactly one of `language` and `nonregular`.");
  }
  if (exercise.nonregular && exercise.nonregular != Nonregular::palindromes &&
      exercise.alphabet.size() != 2) {
    refuse("nonregular",
           fmt::format("`{}` needs an alphabet of two symbols, with the opening one first.",
                       name_of(*exercise.nonregular)));
  }
}

bool has_any_key(const Node& document, const std::vector<std::string_view>& keys) {
  return std::any_of(document.entries.begin(), document.entries.end(), [&](const Entry& entry) {
    return std::count(keys.begin(), keys.end(), plain_key(entry.key.text)) > 0;
  });
}

}  // namespace

const std::string& name_of(Kind kind) { return kind_names[static_cast<std::size_t>(kind)]; }

const std::string& name_of(Feedback feedback) {
  return feedback_names[static_cast<std::size_t>(feedback)];
}

const std::string& name_of(Nonregular language) {
  return nonregular_names[static_cast<std::size_t>(language)];
}

Feedback read_feedback(const Node& node) {
  return static_cast<Feedback>(read_choice(node, "feedback", feedback_names));
}

std::vector<std::string> read_aliases(const Node& node) {
  std::vector<std::string> aliases;
  for (const Node& alias : read_list(node)) aliases.push_back(read_text(alias, "aliases"));
  return aliases;
}

void check_format(const Node& document) {
  for (const Entry& entry : document.entries) {
    if (plain_key(entry.key.text) != "format") continue;
    if (read_integer(entry.value, "format", 1, most_items) == 1) return;
    throw InputError(Code::newer_format,
                     fmt::format("This file has format {}, and this Deltahat reads format 1. "
                                 "Install a newer Deltahat.",
                                 entry.value.text),
                     entry.value.place);
  }
}

bool looks_like_answer(const Node& document) {
  return !has_any_key(document, {"language", "given", "sealed", "prompt", "exercises"}) &&
         has_any_key(document, {"exercise", "transitions", "delta", "start", "states", "regex",
                                "answers", "invariants", "words", "word"});
}

Exercise read_exercise(std::string id, const Node& spec, const Limits& limits,
                       const MachineLoader& load) {
  if (looks_like_answer(spec)) {
    throw InputError(Code::not_an_exercise,
                     "This file is an answer, and an exercise is needed here: a file with `kind:`.",
                     spec.place);
  }
  check_format(spec);
  const Fields fields(
      spec, "an exercise",
      {"format",   "title",      "kind",         "prompt",         "alphabet", "language",
       "points",   "stars",      "max_states",   "hints|hint",     "examples", "complete",
       "given",    "steps",      "questions",    "accepted",       "rejected", "at_least",
       "feedback", "nonregular", "regex_syntax", "partial_credit", "aliases",  "sealed"});
  Exercise exercise{.id = std::move(id)};
  exercise.kind = static_cast<Kind>(read_choice(fields.require("kind"), "kind", kind_names));
  check_keys_of_kind(fields, exercise);
  if (const Node* node = fields.find("regex_syntax")) {
    exercise.regex_syntax = read_regex_syntax(*node);
  }
  read_automata(fields, limits, load, exercise);
  read_presentation(fields, exercise);
  read_grading(fields, exercise);
  if (exercise.kind == Kind::compute) {
    exercise.questions = read_questions(fields.require("questions"), *exercise.given);
  }
  check_consistency(fields, exercise);
  exercise.spec = spec;
  return exercise;
}

}  // namespace deltahat
