#include "grader/judge/replies.hpp"

#include <fmt/core.h>

#include "grader/base/text.hpp"

namespace deltahat {
namespace {

InputError expected_set(const Node& node) {
  return {Code::expected_set,
          fmt::format("Expected only a state or a set of states here, such as {{A, B}}{}.",
                      node.is_scalar() ? fmt::format(", and not `{}`", trim(node.text)) : ""),
          node.place};
}

// An unknown name is a wrong answer. Working or a remark is no name, and may hide a right one.
book::States set_in_text(const Node& node, const SetReader& reader) {
  std::string_view text = trim(node.text);
  if (!reader.state(text) && text.find_last_of(".,;") + 1 == text.size() && text.size() > 1) {
    text.remove_suffix(1);
  }
  book::States states = reader.set(text).value_or(book::States{std::string(text)});
  for (const book::State& member : states) {
    if (!reader.state(member) && member.find_first_of(" \n=:;.?()[]{}<>") != member.npos) {
      throw expected_set(node);
    }
  }
  return states;
}

}  // namespace

std::optional<bool> read_yes_or_no(const Node& node) {
  if (node.is_list() && node.items.size() == 1) return read_yes_or_no(node.items[0]);
  std::string text = ascii_lower(trim(node.text));
  if (text.ends_with('.') || text.ends_with(',') || text.ends_with(';')) text.pop_back();
  for (const char* yes : {"yes", "y", "true", "t", "1", "accept", "accepts", "accepted"}) {
    if (text == yes) return true;
  }
  for (const char* no :
       {"no", "n", "false", "f", "0", "reject", "rejects", "rejected", "not accepted"}) {
    if (text == no) return false;
  }
  return std::nullopt;
}

book::States read_state_set(const Node& node, const SetReader& reader) {
  if (node.is_scalar()) return set_in_text(node, reader);
  book::States states;
  for (const Node& item : node.items) states.merge(read_state_set(item, reader));
  for (const Entry& entry : node.entries) {
    if (!entry.value.is_empty()) throw expected_set(node);
    states.merge(read_state_set(entry.key, reader));
  }
  return states;
}

}  // namespace deltahat
