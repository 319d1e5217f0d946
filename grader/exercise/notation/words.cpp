#include "grader/exercise/notation/words.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/exercise/fields.hpp"

namespace deltahat {
namespace {

constexpr std::string_view word_gaps = " \t\n";

bool words_have_spaces(const Alphabet& alphabet) {
  return alphabet.has_long_symbols() || alphabet.find(" ");
}

// The marks that part the words of unquoted text. A symbol is never one.
std::string_view separators_in(std::string_view text, const Alphabet& alphabet) {
  for (const std::string_view mark : {",", ";"}) {
    const auto holds_mark = [&](const std::string& name) { return name.find(mark) != name.npos; };
    if (text.find(mark) != text.npos && none_of(alphabet.names(), holds_mark)) return mark;
  }
  // Where the comma is a symbol, the one in `a, b` may still be meant to part two words.
  return words_have_spaces(alphabet) || text.find(", ") != text.npos ? "" : word_gaps;
}

std::vector<Node> words_of_text(const Node& node, const Alphabet& alphabet) {
  std::string_view rest = node.text;
  const std::string_view separators = separators_in(rest, alphabet);
  std::vector<std::string_view> parts;
  while (!rest.empty()) {
    const std::size_t end = std::min(rest.find_first_of(separators), rest.size());
    if (const auto part = trim(rest.substr(0, end)); !part.empty()) parts.push_back(part);
    rest.remove_prefix(std::min(end + 1, rest.size()));
  }
  return scalar_parts(node, parts);
}

void require_one_word(const Node& node, const Alphabet& alphabet) {
  const std::string_view text = trim(node.text);
  if (text.find_first_of(word_gaps) == text.npos) return;
  const bool spaced = words_have_spaces(alphabet);
  if (spaced && !spans_lines(node)) return;
  Finding fault = Error(Code::ambiguous_word, node.place,
                        "`{}` could be one word or several, because it {}. Write a word {}, and ",
                        replace_all(text, "\n", " "),
                        spans_lines(node) ? "goes on over more than one line" : "has a space in it",
                        spaced ? "on one line" : "without spaces");
  throw InputError(
      fault.advise("a list in square brackets with a comma after each word but the last.",
                   "only one in each box."));
}

std::vector<Node> word_items(const Node& list, const Alphabet& alphabet) {
  const bool bare = list.is_scalar() && !list.quoted && list.text != "∅";
  // A line's end has become a space, and then cannot be told from the one between two symbols.
  if (bare && words_have_spaces(alphabet)) require_one_word(list, alphabet);
  std::vector<Node> items = bare ? words_of_text(list, alphabet) : read_list(list);
  for (const Node& item : items) require_one_word(item, alphabet);
  return items;
}

}  // namespace

ListedWord read_listed_word(const Node& node, const Alphabet& alphabet) {
  if (!node.is_scalar()) {
    throw InputError(Code::expected_word, node.place,
                     "Expected one word here. Write its symbols as one piece of text, in quotes if "
                     "it has brackets, commas or colons.");
  }
  ListedWord listed{{}, own_place(node)};
  for (const std::string& name : alphabet.split_word(node.text)) {
    const auto symbol = alphabet.find(name);
    if (!symbol) {
      listed.foreign = fmt::format("`{}` is not a word over {}: it has the symbol `{}`.", node.text,
                                   alphabet.listed(), name);
      break;
    }
    listed.word.push_back(*symbol);
  }
  return listed;
}

Word read_word(const Node& node, const Alphabet& alphabet) {
  read_text(node, "word");
  ListedWord listed = read_listed_word(node, alphabet);
  if (!listed.foreign.empty()) throw InputError(Code::foreign_symbol, node.place, listed.foreign);
  return std::move(listed.word);
}

std::vector<Word> read_words(const Node& list, const Alphabet& alphabet) {
  const auto read = [&](const Node& item) { return read_word(item, alphabet); };
  return mapped(word_items(list, alphabet), read);
}

std::vector<ListedWord> read_listed_words(const Node* list, const Alphabet& alphabet) {
  if (list == nullptr) return {};
  std::vector<ListedWord> words;
  for (const Node& item : word_items(*list, alphabet)) {
    if (!item.is_empty()) words.push_back(read_listed_word(item, alphabet));
  }
  return words;
}

}  // namespace deltahat
