#include "grader/exercise/terms/term.hpp"

#include <utility>

#include "grader/base/text.hpp"
#include "grader/exercise/fields.hpp"
#include "grader/exercise/notation/words.hpp"

namespace deltahat {
namespace {

// In the order of Term::Op.
const std::vector<std::string_view> term_names = {
    "regex",     "automaton", "words", "contains", "starts_with", "ends_with", "length", "count",
    "symbol_at", "number",    "all",   "any",      "concat",      "not",       "star",   "reverse"};
constexpr std::int64_t largest_count = 1'000'000'000;

// The one term that a node holds.
struct TermEntry {
  Term::Op op;
  const Node& value;
  Place place;
  RegexSyntax syntax;
};

// Whether two letters stand together that the alphabet lacks.
bool reads_as_prose(const std::string& text, const Alphabet& alphabet) {
  const auto is_foreign = [&](char c) { return is_letter(c) && !alphabet.find({&c, 1}); };
  for (std::size_t at = 1; at < text.size(); ++at) {
    if (is_foreign(text[at - 1]) && is_foreign(text[at])) return true;
  }
  return false;
}

InputError prose_for_term(const Node& node, const Alphabet& alphabet) {
  return {Code::expected_term, node.place,
          "This reads like a sentence, and a language term or a regular expression is "
          "wanted. For \"ends in {0} and has no {1}\", write {{all: [{{ends_with: "
          "\"{0}\"}}, {{not: {{contains: \"{1}\"}}}}]}}.",
          alphabet.name(0), alphabet.spell(Word(2, alphabet.size() - 1))};
}

TermEntry bare_expression(const Node& node, RegexSyntax syntax) {
  const std::size_t gap = node.text.find(' ');
  const std::string first = plain_key(node.text.substr(0, gap));
  // These begin sentences more often than terms: "number of 1s is odd".
  const bool is_plain_english = is_among(first, {"number", "all", "any", "words"});
  if (gap != std::string::npos && contains(term_names, first) && !is_plain_english) {
    throw InputError(Code::expected_term, node.place,
                     "Write this as a term, with a colon: {{{}: …}}.", first);
  }
  return {Term::Op::regex, node, node.place, syntax};
}

// By spelling, `and` is nearest to `any`, which means the opposite, and `start` to `star`.
void refuse_other_operator_names(const Node& map) {
  constexpr std::pair<std::string_view, std::string_view> meanings[] = {
      {"and", "all"},        {"both", "all"},          {"intersection", "all"},
      {"or", "any"},         {"either", "any"},        {"union", "any"},
      {"complement", "not"}, {"start", "starts_with"}, {"starts", "starts_with"}};
  for (const Entry& entry : map.entries) {
    for (const auto& [other, ours] : meanings) {
      if (plain_key(entry.key.text) != other) continue;
      throw InputError(Code::unknown_key, entry.key.place,
                       "`{}` is not a key of a language. Did you mean `{}`?", entry.key.text, ours);
    }
  }
}

// In `{all: {…}, {…}}` YAML takes the second term for a key.
void refuse_unlisted_terms(const Node& map) {
  for (const Entry& entry : map.entries) {
    if (!entry.key.is_map()) continue;
    throw InputError(Code::expected_term, entry.key.place,
                     "This term stands outside a list. Put several terms in square brackets, as in "
                     "{all: [{…}, {…}]}.");
  }
}

TermEntry sole_term(const Node& node, RegexSyntax syntax) {
  if (node.is_scalar()) return bare_expression(node, syntax);
  const InputError no_term(Code::expected_term, node.place,
                           "Expected a language here, such as {contains: \"11\"} or {regex: 0*1}.");
  if (!node.is_map()) throw InputError(no_term);
  refuse_other_operator_names(node);
  refuse_unlisted_terms(node);

  std::vector<std::string_view> keys = term_names;
  keys.emplace_back("regex_syntax");
  const Fields fields(node, "a language", keys);
  if (const Node* own = fields.find("regex_syntax")) syntax = read_regex_syntax(*own);

  std::optional<std::size_t> found;
  for (std::size_t i = 0; i < term_names.size(); ++i) {
    if (fields.find(term_names[i]) == nullptr) continue;
    if (found) {
      throw InputError(Code::several_terms, fields.key_place(term_names[i]),
                       "A language is one term, and this has both `{0}` and `{1}`. To "
                       "ask for both, write {{all: [{{{0}: …}}, {{{1}: …}}]}}.",
                       term_names[*found], term_names[i]);
    }
    found = i;
  }
  if (!found) throw InputError(no_term);
  const std::string_view name = term_names[*found];
  return {static_cast<Term::Op>(*found), *fields.find(name), fields.key_place(name), syntax};
}

// A list of terms, or a map with one term to a key.
std::vector<Node> operand_nodes(const Node& node) {
  if (node.is_list()) return node.items;
  if (!node.is_map()) return {node};
  std::vector<Node> operands;
  for (const Entry& entry : node.entries) {
    operands.push_back({.type = Node::Type::map, .place = entry.key.place, .entries = {entry}});
  }
  return operands;
}

Regex parse_term_regex(const TermEntry& entry, Alphabet& alphabet, const Limits& limits) {
  Place origin = entry.value.place;
  if (entry.value.quoted && origin.length >= 2) {
    ++origin.column;
    origin.length -= 2;
  }
  return parse_regex(read_text(entry.value, "regex"), entry.syntax, alphabet, limits, origin);
}

InputError outside_alphabet(const std::string& symbol, const Alphabet& alphabet, Place place,
                            const std::string& hint = "") {
  return {Code::foreign_symbol,
          place,
          "The symbol `{}` is not in the alphabet {}.{}{}",
          symbol,
          alphabet.listed(),
          hint.empty() ? "" : " ",
          hint};
}

std::uint32_t read_count(const Node& node, std::string_view what, std::int64_t least = 0) {
  return static_cast<std::uint32_t>(read_integer(node, what, least, largest_count));
}

Fields bound_fields(const Node& node, const std::string& term, std::vector<std::string_view> keys) {
  keys.insert(keys.end(), {"exactly", "at_least", "at_most", "mod", "is"});
  return {node, "`" + term + "`", keys};
}

Bound read_bound(const Fields& fields, Place place) {
  const Node* exactly = fields.find("exactly");
  const Node* at_least = fields.find("at_least");
  const Node* at_most = fields.find("at_most");
  const bool modular = fields.find("mod") != nullptr || fields.find("is") != nullptr;
  if (exactly != nullptr && (at_least != nullptr || at_most != nullptr)) {
    throw InputError(Code::bad_bound, fields.key_place("exactly"),
                     "`exactly` cannot stand beside `at_least` or `at_most`.");
  }
  if (exactly == nullptr && at_least == nullptr && at_most == nullptr && !modular) {
    throw InputError(Code::bad_bound, place,
                     "Add `exactly`, `at_least`, `at_most`, or `mod` with `is`.");
  }
  Bound bound;
  if (exactly != nullptr) bound.at_most = bound.at_least = read_count(*exactly, "exactly");
  if (at_least != nullptr) bound.at_least = read_count(*at_least, "at_least");
  if (at_most != nullptr) bound.at_most = read_count(*at_most, "at_most");
  if (modular) {
    bound.mod = read_count(fields.require("mod"), "mod", 1);
    bound.is = static_cast<std::uint32_t>(
        read_integer(fields.require("is"), "is", 0, std::int64_t{bound.mod} - 1));
  }
  return bound;
}

struct TermReader {
  const ReadContext& context;
  const MachineLoader& load;
  std::vector<Finding>& findings;

  Term read(const Node& node) const {
    using Op = Term::Op;
    const TermEntry entry = sole_term(node, context.regex_syntax);
    const Node& value = entry.value;
    Term term{.op = entry.op, .place = entry.place};
    switch (entry.op) {
      case Op::regex:
        node.is_scalar() ? read_bare_expression(entry, term) : read_expression(entry, term);
        break;
      case Op::automaton:
        term.text = value.text;
        term.automaton =
            std::make_shared<Nfa>(read_spec_machine(value, context, load, findings).nfa());
        break;
      case Op::words: term.words = read_words(value, context.alphabet); break;
      case Op::contains:
      case Op::starts_with:
      case Op::ends_with:
        read_text(value, name_of(entry.op));  // so that a refusal names this key
        term.word = read_word(value, context.alphabet);
        break;
      case Op::length: read_length(value, term); break;
      case Op::count: read_occurrences(value, term); break;
      case Op::symbol_at: read_symbol_at(value, term); break;
      case Op::number: read_number(value, term); break;
      case Op::all:
      case Op::any:
      case Op::concat:
        for (const Node& operand : operand_nodes(value)) term.operands.push_back(read(operand));
        break;
      case Op::negation:
      case Op::star:
      case Op::reverse: term.operands.push_back(read(value)); break;
    }
    return term;
  }

  void read_expression(const TermEntry& entry, Term& term) const {
    Alphabet used = context.alphabet;
    const Regex regex = parse_term_regex(entry, used, context.limits);
    const Symbol symbols = context.alphabet.size();
    if (used.size() > symbols) {
      throw outside_alphabet(used.name(symbols), context.alphabet, entry.value.place,
                             operator_hint(used.name(symbols), entry.syntax));
    }
    term.text = entry.value.text;
    term.automaton = std::make_shared<Nfa>(regex_to_nfa(regex, symbols, symbols, context.limits));
  }

  void read_bare_expression(const TermEntry& entry, Term& term) const {
    try {
      read_expression(entry, term);
    } catch (const InputError&) {
      // In an expression these are the empty word.
      std::string text = entry.value.text;
      for (const char* name : {"varepsilon", "epsilon", "eps", "lambda"}) {
        text = replace_all(text, name, "ε");
      }
      if (context.alphabet.empty() || !reads_as_prose(text, context.alphabet)) throw;
      throw prose_for_term(entry.value, context.alphabet);
    }
  }

  static void read_length(const Node& value, Term& term) {
    if (value.is_scalar()) {
      term.bound.at_most = term.bound.at_least = read_count(value, "length");
    } else {
      term.bound = read_bound(bound_fields(value, "length", {}), value.place);
    }
  }

  void read_occurrences(const Node& value, Term& term) const {
    const Fields fields = bound_fields(value, "count", {"of"});
    const Node& word = fields.require("of");
    term.word = read_word(word, context.alphabet);
    if (term.word.empty()) {
      throw InputError(Code::bad_term, word.place,
                       "`of` needs at least one symbol. For all symbols, use `length`.");
    }
    term.bound = read_bound(fields, value.place);
  }

  void read_symbol_at(const Node& value, Term& term) const {
    const Fields fields(value, "`symbol_at`", {"position", "is"});
    const Node& position = fields.require("position");
    term.position = static_cast<std::int32_t>(
        read_integer(position, "position", -largest_count, largest_count));
    if (term.position == 0) {
      throw InputError(Code::bad_term, position.place,
                       "There is no position 0: the first is 1, and the last is -1.");
    }
    const Node& symbol = fields.require("is");
    term.word = read_word(symbol, context.alphabet);
    if (term.word.size() != 1)
      throw InputError(Code::bad_term, symbol.place, "`is` takes one symbol.");
  }

  void read_number(const Node& value, Term& term) const {
    const Fields fields = bound_fields(value, "number", {"base"});
    term.base = static_cast<std::uint32_t>(read_integer(fields.require("base"), "base", 2, 36));
    term.bound = read_bound(fields, value.place);
    const auto& names = context.alphabet.names();
    if (none_of(names, [&](const std::string& name) { return digit_value(name, term.base); })) {
      throw InputError(Code::bad_term, value.place,
                       "No symbol of the alphabet is a digit in base {}.", term.base);
    }
  }
};

// False where the term ranges over the whole alphabet, as `not` and `contains` do.
bool collect_symbols(const Node& node, const ReadContext& context, const MachineLoader& load,
                     Alphabet& alphabet) {
  using Op = Term::Op;
  const TermEntry entry = sole_term(node, context.regex_syntax);
  switch (entry.op) {
    case Op::regex:
      parse_term_regex(entry, alphabet, context.limits);
      return entry.syntax != RegexSyntax::posix ||
             entry.value.text.find_first_of(".^") == std::string::npos;
    case Op::automaton: {
      std::vector<Finding> repeated_later;
      alphabet =
          unite(alphabet, read_spec_machine(entry.value, context, load, repeated_later).alphabet);
      return true;
    }
    case Op::words:
      for (const Node& word : read_list(entry.value)) {
        if (word.text.find(' ') != std::string::npos) return false;
        for (const auto& symbol : alphabet.split_word(word.text)) alphabet.add(symbol);
      }
      return true;
    case Op::star:
    case Op::reverse: return collect_symbols(entry.value, context, load, alphabet);
    case Op::all:
    case Op::any:
    case Op::concat:
      for (const Node& operand : operand_nodes(entry.value)) {
        if (!collect_symbols(operand, context, load, alphabet)) return false;
      }
      return true;
    default: return false;
  }
}

}  // namespace

std::string_view name_of(Term::Op op) { return term_names[static_cast<std::size_t>(op)]; }

bool is_term_key(std::string_view key) { return contains(term_names, plain_key(key)); }

bool uses_any(const Term& term, std::initializer_list<Term::Op> ops) {
  return contains(ops, term.op) ||
         any_of(term.operands, [&](const Term& operand) { return uses_any(operand, ops); });
}

RegexSyntax read_regex_syntax(const Node& node) {
  return static_cast<RegexSyntax>(read_choice(node, "regex_syntax", {"textbook", "posix"}));
}

std::optional<std::uint32_t> digit_value(std::string_view symbol, std::uint32_t base) {
  std::optional<std::int64_t> value = parse_integer(symbol);
  const std::string letter = ascii_lower(symbol);
  if (letter.size() == 1 && letter[0] >= 'a' && letter[0] <= 'z') value = letter[0] - 'a' + 10;
  if (!value || *value < 0 || *value >= base) return std::nullopt;
  return static_cast<std::uint32_t>(*value);
}

Machine read_spec_machine(const Node& node, const ReadContext& context, const MachineLoader& load,
                          std::vector<Finding>& findings) {
  const bool from_file = node.is_scalar();
  if (from_file && !load) {
    throw InputError(Code::no_files, node.place,
                     "No file can be named here. Write the automaton in its place.");
  }
  Machine machine =
      from_file ? load(node, context) : machine_from_document(node, context, findings);
  if (context.alphabet.empty()) return machine;
  for (const Edge& edge : machine.edges) {
    if (edge.symbol == epsilon || edge.symbol < context.alphabet.size()) continue;
    throw outside_alphabet(machine.alphabet.name(edge.symbol), context.alphabet,
                           from_file ? node.place : machine.move_place(edge.from, edge.symbol));
  }
  machine.alphabet = context.alphabet;
  return machine;
}

Term read_term(const Node& node, const ReadContext& context, const MachineLoader& load,
               std::vector<Finding>* findings) {
  std::vector<Finding> unwanted;
  return TermReader{context, load, findings != nullptr ? *findings : unwanted}.read(node);
}

std::optional<Alphabet> implied_alphabet(const Node& node, const ReadContext& context,
                                         const MachineLoader& load) {
  Alphabet alphabet;
  if (!collect_symbols(node, context, load, alphabet) || alphabet.empty()) return std::nullopt;
  return Alphabet(naturally_sorted(alphabet.names()));
}

}  // namespace deltahat
