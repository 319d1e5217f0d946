#include "grader/formats/yaml/tight_dashes.hpp"

#include <utility>

#include "grader/base/places.hpp"
#include "grader/formats/yaml/lookahead.hpp"

namespace deltahat {
namespace {

constexpr std::string_view name_bounds = " \t\n,:[]{}()\"'";

std::string_view name_at(std::string_view text, std::size_t at) {
  return text.substr(at, text.find_first_of(name_bounds, at) - at);
}

// The names that begin with a dash where it cannot be an item's: in a key, or inside a line.
std::unordered_set<std::string_view> dashed_names_in(std::string_view text) {
  std::unordered_set<std::string_view> names;
  for (std::size_t line = 0; line < text.size(); line = line_end(text, line) + 1) {
    const std::size_t first = after_blanks(text, line);
    if (is_line_done(text, first)) continue;
    const std::size_t end = plain_line_end(text, first);
    for (std::size_t at = first; at < end; ++at) {
      if (text[at] != '-') continue;
      const bool in_name = at == first ? find_key_end(text, at, true).has_value()
                                       : is_one_of(text[at - 1], name_bounds);
      if (in_name) names.insert(name_at(text, at));
    }
  }
  return names;
}

}  // namespace

std::size_t TightDashes::length_at(std::size_t at, Topic topic) const {
  if (topic == Topic::prose || topic == Topic::regex || dash_length(text_, at) > 0) return 0;
  const std::string_view rest = text_.substr(at);
  if (rest.starts_with("->") || rest.starts_with("-->") || rest.starts_with("---")) return 0;
  for (const std::string_view dash : {"-", "–", "—", "−", "•"}) {
    if (!rest.starts_with(dash) || is_break(rest, dash.size())) continue;
    const bool key = rest[dash.size()] != '{' && find_key_end(text_, at, true);
    return key || rest[dash.size()] == ',' ? 0 : dash.size();
  }
  return 0;
}

bool TightDashes::is_state_name(std::size_t at) const {
  if (!dashed_names_) dashed_names_ = dashed_names_in(text_);
  return dashed_names_->count(name_at(text_, at)) != 0;
}

bool TightDashes::has_dash_below(std::size_t at, Topic topic) const {
  do {
    at = line_end(text_, at);
    if (at == text_.size()) return false;
    at = after_blanks(text_, at + 1);
  } while (is_line_done(text_, at));
  return length_at(at, topic) > 0 || dash_length(text_, at) > 0;
}

bool TightDashes::starts_item(std::size_t at, Topic topic) const {
  const std::size_t length = length_at(at, topic);
  if (length == 0) return false;
  if (is_one_of(text_[at + length], "{\"'") || text_.substr(at).starts_with("•")) return true;
  if (topic != Topic::states) return !may_start_word_;
  return text_[at + length] == '(' || !is_state_name(at);
}

std::size_t TightDashes::take(std::size_t at, Topic topic, bool after_item) {
  const std::size_t length = length_at(at, topic);
  if (length == 0) return 0;
  const auto place = [&] { return PlaceFinder(text_).span(at, plain_line_end(text_, at)); };
  const bool in_list = after_item || has_dash_below(at, topic);
  // A lone -1 is a usual name for the dead state, which needs no row.
  if (topic == Topic::states && !in_list && is_one_of(text_[at + length], "0123456789")) return 0;
  if (starts_item(at, topic)) {
    if (!std::exchange(noted_, true)) {
      findings_.push_back(
          Note(Code::tight_dash, place(),
               "This dash is read as the start of a list's item. Put a space after it."));
    }
    return length;
  }
  // YAML joins the lines with spaces, which still names each state.
  if (!in_list || (topic == Topic::states && !after_item)) return 0;
  throw InputError(Code::ambiguous_dash, place(),
                   "This dash may start a list's item, or belong to the value. Start each item "
                   "with a dash and a space: `- 1` is 1, and `- -1` is -1.");
}

}  // namespace deltahat
