#include "grader/exercise/notation/state_names.hpp"

#include <fmt/core.h>

#include <utility>

#include "grader/base/text.hpp"

namespace deltahat {
namespace {

using Notation = MemberList::Notation;

// Text inside text, as in "{[A, B], C}", is taken apart this many times and no more.
constexpr int deepest_list_in_text = 3;

bool is_dead_state_name(const std::string& name) {
  const std::string lower = ascii_lower(name);
  for (const std::string_view word : {"dead", "trap", "sink", "reject", "err", "fail", "∅", "⊥"}) {
    if (lower.find(word) != std::string::npos) return true;
  }
  return false;
}

// Names that are easily typed for each other, such as q0, Q0, qO and q_0, share one.
std::string name_skeleton(const std::string& name) {
  std::string skeleton;
  for (const char c : ascii_lower(name)) {
    if (contains(std::string_view("_ -*>.;"), c)) continue;
    skeleton += c == 'o' ? '0' : c == 'l' ? '1' : c;
  }
  return skeleton;
}

std::string name_at_depth(const Node& node, int depth);

std::vector<std::string> member_names(const Node& set, int depth) {
  constexpr int deepest_set = 5;
  if (depth > deepest_set) {
    throw InputError(Code::expected_state, set.place,
                     "A state's name cannot have this many brackets.");
  }
  std::vector<std::string> members;
  for (const Node& item : set.items) members.push_back(name_at_depth(item, depth + 1));
  for (const Entry& entry : set.entries) {
    if (!entry.value.is_empty()) {
      throw InputError(Code::expected_state, entry.key.place,
                       "Expected a state's name here, or several as in `[B, C]`, but this is a "
                       "`key: value` pair. Check the commas and the indentation.");
    }
    members.push_back(name_at_depth(entry.key, depth + 1));
  }
  return members;
}

std::string stray_message(const std::string& name, bool entered, bool accepting) {
  if (!entered) return fmt::format("`{}` is listed as accepting, but no move mentions it.", name);
  return fmt::format("`{}` has no row of its own, so {}.", name,
                     accepting ? "no move leaves it" : "no move leaves it, and it does not accept");
}

std::string name_at_depth(const Node& node, int depth) {
  if (node.is_list() || node.is_map()) return set_name(member_names(node, depth));
  if (node.text.empty()) {
    throw InputError(Code::expected_state, node.place, "A state's name is missing here.");
  }
  return canonical_state_name(node.text);
}

MemberList members_in(const Node& node) {
  return {node.is_list() ? Notation::list : Notation::braces, member_names(node, 0)};
}

std::string as_written(const MemberList& members) {
  std::string inside = join(members.names, ",");
  if (members.notation == Notation::bare) return inside;
  return members.notation == Notation::braces ? "{" + inside + "}" : "[" + inside + "]";
}

std::string pair_advice(const MemberList& members) {
  return fmt::format("For a pair, whose order counts, use round brackets: `({})`.",
                     join(members.names, ","));
}

}  // namespace

std::string state_name(const Node& node) { return name_at_depth(node, 0); }

InputError second_row_error(const Node& first, const Node& second) {
  const auto members_of = [](const Node& key) {
    return key.is_scalar() ? MemberList::of_text(key.text) : members_in(key);
  };
  const MemberList members = members_of(second);
  const MemberList earlier = members_of(first);
  const std::string name = second.is_scalar() ? second.text : as_written(members);
  const std::string message =
      members.names == earlier.names || members.names.size() < 2
          ? fmt::format("`{}` already has a row, on line {}. Put all of its moves in one row.",
                        name, first.place.line)
          : fmt::format("`{}` is the same set as `{}` on line {}, and a state has one row. {}",
                        name, as_written(earlier), first.place.line, pair_advice(members));
  return {Code::duplicate_key, second.place, message};
}

void StateNames::survey_rows(const Node& transitions) {
  const auto survey = [&](const Node& name) {
    lists_are_pairs_ = lists_are_pairs_ || (name.is_list() && members_in(name).has_repeats());
  };
  for (const Entry& row : transitions.entries) survey(row.key);
  for (const Node& item : transitions.items) {
    if (item.items.size() == 3) survey(item.items[0]);
    for (const Entry& entry : item.entries) {
      survey(ascii_lower(entry.key.text) == "from" ? entry.value : entry.key);
    }
  }
}

State StateNames::declare(const Node& name) {
  if (!name.is_list() || name.items.empty()) return declare(state_name(name), name.place);
  const MemberList members = members_in(name);
  if (lists_are_pairs_) return declare(as_written(members), name.place);
  const State state = declare(set_name(members.names), name.place);
  set_rows_.add(members, state);
  const auto& first = first_order_.try_emplace(state, members.names).first->second;
  if (first != members.names && warned_.count(state) == 0) {
    warn_of_reading(state,
                    fmt::format("`{}` is read as the same set as `[{}]`. {}", as_written(members),
                                join(first, ","), pair_advice(members)),
                    name.place);
  }
  return state;
}

State StateNames::declare(const std::string& name, Place place) {
  const State state = builder_.state(name, place);
  if (std::exchange(builder_.machine.state_sources[state].has_row, true)) return state;
  has_set_rows_ = has_set_rows_ || name.starts_with('{');
  has_pair_rows_ = has_pair_rows_ || name.starts_with('(');
  if (name.starts_with('{') || name.find_first_of(",[") == std::string::npos) return state;
  const MemberList members = MemberList::of_text(name);
  if (members.notation == Notation::brackets || members.names.size() > 1) {
    set_rows_.add(members, state);
  }
  return state;
}

void StateNames::expect(const Node& node) {
  expect_members(node);
  for (const auto part : split_outside_brackets(node.text)) expected_alone_.emplace(part);
  for (const Node& item : node.items) expected_alone_.insert(item.text);
  for (const Entry& entry : node.entries) expected_alone_.insert(entry.key.text);
}

void StateNames::expect_members(const Node& node) {
  if (node.is_scalar()) {
    for (const auto part : split_outside_brackets(node.text)) expected_.emplace(part);
  }
  for (const Node& item : node.items) expect_members(item);
  for (const Entry& entry : node.entries) expect_members(entry.key);
}

bool StateNames::has_row_written(const MemberList& members) const {
  return set_rows_.find(members, members.notation).has_value();
}

bool StateNames::is_known(const std::string& name) const {
  return declared(name) || expected_.count(name) != 0;
}

std::optional<State> StateNames::declared(const std::string& name) const {
  const auto state = builder_.find_state(name);
  if (state && builder_.machine.state_sources[*state].has_row) return state;
  return std::nullopt;
}

// The declared name that differs only in the spaces of a pair, or in a word processor's apostrophe.
std::optional<State> StateNames::declared_twin(const std::string& name) const {
  for (const auto& [from, to] :
       {std::pair(", ", ","), {",", ", "}, {"’", "'"}, {"'", "’"}, {"′", "'"}}) {
    if (const auto state = declared(replace_all(name, from, to))) return state;
  }
  return std::nullopt;
}

void StateNames::warn_of_reading(State row, const std::string& message, Place place) {
  if (!warned_.insert(row).second) return;
  builder_.report(Warning(Code::ambiguous_set, place, message));
}

void StateNames::warn_of_several(const MemberList& members, State row, Place place) {
  if (warned_.count(row) != 0) return;  // the row's name may be long
  warn_of_reading(row,
                  fmt::format("`{0}` is read as separate states. If you mean the one state `{1}`, "
                              "write \"{1}\", in quotes.",
                              as_written(members), builder_.machine.names[row]),
                  place);
}

std::optional<State> StateNames::row_in_any_notation(const MemberList& members) const {
  if (const auto row = has_set_rows_ ? declared(set_name(members.names)) : std::nullopt) return row;
  if (const auto row = set_rows_.find(members, Notation::brackets)) return row;
  return set_rows_.find(members, Notation::bare);
}

// `{p, q}` for the row `pq`, where a member is not a state in its own right.
std::optional<State> StateNames::run_together_state(const MemberList& members, Place place) {
  const auto stray =
      find_if(members.names, [&](const std::string& name) { return !declared(name); });
  if (members.names.size() < 2 || stray == members.names.end()) return std::nullopt;
  const std::vector<std::string> sorted = naturally_sorted(members.names);
  auto row = declared(join(members.names, ""));
  if (!row) row = declared(join(sorted, ""));
  if (!row) return std::nullopt;
  if (all_of(sorted, [&](const std::string& name) {
        return declared(name) || expected_alone_.count(name) != 0;
      })) {
    warn_of_several(members, *row, place);
    return std::nullopt;
  }
  warn_of_reading(*row,
                  fmt::format("`{}` is read as the one state `{}`, because `{}` has no row. Spell "
                              "each state as its row does.",
                              as_written(members), builder_.machine.names[*row], *stray),
                  place);
  return row;
}

// The one state that the members name together; nothing if they are several states.
std::optional<State> StateNames::set_state(const MemberList& members, Role role, Place place) {
  const std::vector<std::string>& names = members.names;
  const bool braces = members.notation == Notation::braces;
  const bool bare = members.notation == Notation::bare;
  if (names.empty()) return braces ? declared("∅") : std::nullopt;
  if (const auto row = braces && has_set_rows_ ? declared(set_name(names)) : std::nullopt)
    return row;
  const auto with_rows = count_if(names, [&](const std::string& name) {
    return name.find_first_of("{[") == 0 || name == "∅" || declared(name) ||
           (name.find(',') != std::string::npos && split_outside_brackets(name).size() > 1);
  });
  const auto alike = set_rows_.find(members, members.notation);
  if (const auto row = alike ? alike : row_in_any_notation(members)) {
    const bool meant = alike || braces;
    if (with_rows == 0 || (meant && role == Role::target)) return row;
    if (with_rows < names.size()) {
      // Square brackets list several states, but an accepting state that no move enters is none.
      const auto is_state = [&](const std::string& name) { return builder_.find_state(name); };
      const bool unreached = role == Role::accept && !all_of(names, is_state);
      return meant || bare || unreached ? row : std::nullopt;
    }
    if (meant || (bare && role == Role::target)) warn_of_several(members, *row, place);
    return std::nullopt;
  }
  if (const auto row = braces || bare ? run_together_state(members, place) : std::nullopt)
    return row;
  // Where rows are named in this way and the members have none, a row has been forgotten.
  if (with_rows > 0) return std::nullopt;
  if (braces && has_set_rows_) return builder_.state(set_name(names), place);
  const bool one_name =
      bare ? set_rows_.are_tuples() && names.size() > 1 : members.notation == Notation::brackets;
  if (!one_name || role == Role::accept || !set_rows_.has_any(members.notation))
    return std::nullopt;
  return builder_.state(as_written(members), place);
}

// `A B`, `A | B`, `A or B` and `(A, B)`, when each is a known state.
bool StateNames::resolve_words(std::string_view text, std::vector<State>& states) const {
  if (has_pair_rows_ && text.starts_with('(')) return false;
  std::string spaced(text);
  for (const std::string_view mark : {"|", ";", "/", " or ", " and ", "(", ",", ")"}) {
    spaced = replace_all(spaced, mark, " ");
  }
  std::vector<State> found;
  for (const std::string_view word : split(spaced, ' ')) {
    if (word.empty()) continue;
    const auto state = builder_.find_state(std::string(word));
    if (!state) return false;
    found.push_back(*state);
  }
  append(states, found);
  return !found.empty();
}

void StateNames::resolve_text(std::string_view text, Role role, Place place,
                              std::vector<State>& states, int depth) {
  const std::string name = canonical_state_name(text);
  if (const auto state = declared(name)) return states.push_back(*state);
  if (declared("∅") && names_empty_set(name)) return states.push_back(*declared("∅"));
  if (name == "∅" || name.empty() || (means_empty_set(name) && expected_.count(name) == 0)) return;

  const MemberList members = MemberList::of_text(name);
  if (const auto state = set_state(members, role, place)) return states.push_back(*state);
  const bool several = members.notation != Notation::bare || members.names.size() > 1;
  if (several && depth < deepest_list_in_text) {
    for (const std::string& part : members.names) {
      resolve_text(part, Role::target, place, states, depth + 1);
    }
    return;
  }
  if (const auto state = declared_twin(name)) return states.push_back(*state);
  if (!resolve_words(name, states)) states.push_back(builder_.state(name, place));
}

void StateNames::resolve(const Node& node, std::vector<State>& states) {
  resolve_node(node, Role::target, states);
}

void StateNames::resolve_node(const Node& node, Role role, std::vector<State>& states) {
  if (node.is_empty()) return;
  if (node.is_scalar()) return resolve_text(node.text, role, node.place, states, 0);
  const bool all_named = none_of(node.items, [](const Node& item) {
    return item.is_empty() || (item.is_scalar() && item.text.empty());
  });
  if (all_named) {
    MemberList members = members_in(node);
    if (lists_are_pairs_ && node.is_list()) members.notation = Notation::brackets;
    if (const auto state = set_state(members, role, node.place)) return states.push_back(*state);
  }
  for (const Node& item : node.items) resolve(item, states);
  for (const Entry& entry : node.entries) resolve(entry.key, states);
}

void StateNames::resolve_accepting(const Node& node, std::vector<State>& states) {
  if (node.is_map() && node.entries.empty()) return;
  if (node.is_scalar()) {
    const std::string name = canonical_state_name(node.text);
    if (name == "∅" || name.empty() || (means_empty_set(name) && !builder_.find_state(name)))
      return;
  }
  resolve_node(node, Role::accept, states);
}

void StateNames::warn_of_strays() {
  const Machine& machine = builder_.machine;
  std::vector<std::string> with_rows;
  std::vector<State> strays;
  for (State state = 0; state < machine.size(); ++state) {
    if (machine.state_sources[state].has_row) {
      with_rows.push_back(machine.names[state]);
    } else if (!is_dead_state_name(machine.names[state])) {
      strays.push_back(state);
    }
  }
  if (strays.empty()) return;
  std::unordered_map<std::string, std::string> by_skeleton;
  for (const std::string& name : with_rows) by_skeleton.emplace(name_skeleton(name), name);
  std::vector<std::uint8_t> entered(machine.size());
  entered[machine.start] = 1;
  for (const Edge& edge : machine.edges) entered[edge.to] = 1;

  // Comparing spellings takes quadratic time, so only a machine of homework size gets it.
  const bool small = machine.size() <= 200;
  for (const State state : strays) {
    const std::string& name = machine.names[state];
    const bool accepting = machine.accepting[state] != 0;
    const auto twin = by_skeleton.find(name_skeleton(name));
    std::optional<std::string> meant;
    if (twin != by_skeleton.end()) meant = twin->second;
    if (!meant && entered[state] != 0 && (accepting || machine.edges.empty())) continue;
    // Sets that differ in one member are spelt much alike, yet neither is a slip for the other.
    const bool is_set = name.starts_with('{');
    if (!meant && small && !is_set && name.size() <= 40) meant = nearest_word(name, with_rows);
    builder_.report(Warning(Code::unknown_state, machine.state_place(state),
                            stray_message(name, entered[state] != 0, accepting) +
                                (meant    ? fmt::format(" Did you mean `{}`?", *meant)
                                 : is_set ? " Give it a row."
                                          : " Check its spelling, or give it a row.")));
  }
}

}  // namespace deltahat
