#include "grader/judge/word_list.hpp"

#include <fmt/core.h>

#include <utility>

#include "grader/base/text.hpp"
#include "grader/exercise/fields.hpp"
#include "grader/exercise/notation/words.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

constexpr std::uint64_t most_list_faults = 4;

ListedWord read_listed_word(const Node& node, const Alphabet& alphabet) {
  if (!node.is_scalar()) {
    throw InputError(Code::expected_word,
                     "Expected one word here. Write its symbols as one piece of text, in quotes if "
                     "it has brackets, commas or colons.",
                     node.place);
  }
  ListedWord listed{{}, own_place(node)};
  for (const std::string& name : alphabet.split_word(node.text)) {
    const auto symbol = alphabet.find(name);
    if (!symbol) {
      listed.foreign = fmt::format("`{}` is not a word over {}: it has the symbol `{}`.", node.text,
                                   alphabet_text(alphabet), name);
      break;
    }
    listed.word.push_back(*symbol);
  }
  return listed;
}

}  // namespace

std::vector<ListedWord> read_listed_words(const std::optional<Node>& list,
                                          const Alphabet& alphabet) {
  if (!list) return {};
  std::vector<ListedWord> words;
  for (const Node& item : word_items(*list, alphabet)) {
    if (!item.is_empty()) words.push_back(read_listed_word(item, alphabet));
  }
  return words;
}

void ListFaults::add(Feedback level, Code code, std::string message, Place place,
                     std::string pointer) {
  if (++count_ > most_list_faults) return;
  outcome_.fault(level, code, std::move(message), place, std::move(pointer));
}

void ListFaults::finish() {
  if (count_ <= most_list_faults) return;
  outcome_.note(Feedback::counterexample, Code::more_mistakes,
                fmt::format("Besides these, your answer has {}.",
                            counted(count_ - most_list_faults, "more mistake")));
}

}  // namespace deltahat
