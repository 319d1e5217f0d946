#include "grader/exercise/notation/set_rows.hpp"

#include "grader/base/text.hpp"

namespace deltahat {
namespace {

std::vector<std::string> sorted_once_each(std::vector<std::string> names) {
  sort_unique(names);
  return names;
}

// Members may hold commas, so line breaks part them.
std::string members_key(const std::vector<std::string>& names, MemberList::Notation notation) {
  return std::to_string(static_cast<int>(notation)) + join(names, "\n");
}

unsigned notation_bit(MemberList::Notation notation) {
  return 1U << static_cast<unsigned>(notation);
}

}  // namespace

MemberList MemberList::of_text(std::string_view text) {
  Notation notation = Notation::bare;
  if (text.starts_with('{') && text.ends_with('}')) notation = Notation::braces;
  if (text.starts_with('[') && text.ends_with(']')) notation = Notation::brackets;
  if (notation != Notation::bare) text = text.substr(1, text.size() - 2);
  const auto parts = split_outside_brackets(text);
  return {notation, {parts.begin(), parts.end()}};
}

bool MemberList::has_repeats() const { return sorted_once_each(names).size() < names.size(); }

void SetRows::add(const MemberList& members, State row) {
  notations_ |= notation_bit(members.notation);
  as_written_.emplace(members_key(members.names, members.notation), row);
  const std::vector<std::string> set = sorted_once_each(members.names);
  const State first = as_sets_.emplace(members_key(set, members.notation), row).first->second;
  are_tuples_ = are_tuples_ || first != row || set.size() < members.names.size();
}

std::optional<State> SetRows::find(const MemberList& members, MemberList::Notation notation) const {
  if (!has_any(notation)) return std::nullopt;
  const auto written = value_at(as_written_, members_key(members.names, notation));
  if (written || are_tuples_) return written;
  return value_at(as_sets_, members_key(sorted_once_each(members.names), notation));
}

bool SetRows::has_any(MemberList::Notation notation) const {
  return (notations_ & notation_bit(notation)) != 0;
}

}  // namespace deltahat
