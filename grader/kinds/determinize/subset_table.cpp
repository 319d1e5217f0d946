#include "grader/kinds/determinize/subset_table.hpp"

#include "grader/base/ranges.hpp"
#include "grader/engine/run.hpp"
#include "grader/judge/form.hpp"

namespace deltahat {
namespace {

// The set that a name spells out, as `{p,q}` and `pq` do. `p` and JFLAP's q12 may be mere names.
std::optional<book::States> spelt_set(const std::string& name, const SetReader& reader) {
  const bool running_number =
      name.starts_with('q') && name.find_first_not_of("0123456789", 1) == name.npos;
  return running_number || reader.state(name) ? std::nullopt : reader.known_set(name);
}

// A label is also the place for a remark. It is a set if all its members are states; among such
// labels, also if it has braces or half of them are.
std::optional<book::States> label_set(const std::string& label, const SetReader& reader,
                                      bool among_sets) {
  auto set = reader.set(label);
  if (!set) return std::nullopt;
  const auto known =
      count_if(*set, [&](const book::State& member) { return reader.state(member); });
  const bool mistyped = among_sets && (set_members(label) || 2 * known >= set->size());
  return known == set->size() || mistyped ? set : std::nullopt;
}

class TableReader {
 public:
  TableReader(const Machine& machine, const Machine& given)
      : machine_(machine), nfa_(machine.nfa()), symbols_(given.alphabet.size()) {
    name_states(SetReader(given));
  }

  SubsetTable read() {
    if (table_.unnamed) return table_;
    add_row(*sets_[machine_.start], false);
    fill_rows(0);
    for (SubsetRow& row : table_.rows) row.reachable = true;
    const std::size_t reachable = table_.rows.size();
    for (const auto& [set, state] : owners_) {
      if (!nfa_.moves(state).empty()) add_row(set, false);
    }
    fill_rows(reachable);
    return table_;
  }

 private:
  bool is_written(State state) const {
    return !nfa_.moves(state).empty() || has_row(machine_, state);
  }

  bool is_sink(State state) const {
    const auto moves = nfa_.moves(state);
    return !nfa_.is_accepting(state) &&
           all_of(moves, [&](const Move& move) { return move.to == state; });
  }

  const std::string& label_of(State state) const {
    static const std::string none;
    return state < machine_.state_sources.size() ? machine_.state_sources[state].label : none;
  }

  void refuse_two_sets(State state, const book::States& named, const SetReader& reader) const {
    const auto labelled = spelt_set(label_of(state), reader);
    if (!labelled || labelled->empty() || *labelled == named) return;
    throw InputError(Code::ambiguous_set, machine_.state_place(state),
                     "This state is named {} but labelled {}. Keep the set that you "
                     "mean, and remove the other.",
                     show_set(named), show_set(*labelled));
  }

  // Among labelled states, the name of one without a label is only JFLAP's running number.
  std::optional<book::States> set_of(State state, const SetReader& reader, bool labelled) const {
    const std::string& name = machine_.names[state];
    std::optional<book::States> set = spelt_set(name, reader);
    if (set) {
      refuse_two_sets(state, *set, reader);
      return set;
    }
    set = label_set(label_of(state), reader, labelled);
    if (!set && (!labelled || set_members(name))) set = reader.set(name);
    if (!set && is_sink(state)) set.emplace();
    return set ? set : reader.set(name);
  }

  void name_states(const SetReader& reader) {
    for (State state = 0; state < machine_.size() && !table_.labelled; ++state) {
      const auto set = reader.known_set(label_of(state));
      table_.labelled = set && !set->empty() && !spelt_set(machine_.names[state], reader);
    }
    const std::vector<std::uint8_t> reached = reachable_states(nfa_);
    for (State state = 0; state < machine_.size(); ++state) {
      const auto& set = sets_.emplace_back(set_of(state, reader, table_.labelled));
      if (!set && reached[state] && !table_.unnamed) table_.unnamed = state;
      if (!set) continue;
      const auto [owner, added] = owners_.emplace(*set, state);
      if (added) continue;
      if (is_written(state) && is_written(owner->second)) {
        if (!table_.repeated && !(is_sink(state) && is_sink(owner->second) && set->empty())) {
          table_.repeated = state;
        }
      } else if (is_written(state) || (!is_written(owner->second) && nfa_.is_accepting(state))) {
        owner->second = state;
      }
    }
  }

  std::size_t add_row(const book::States& set, bool accepting) {
    const auto [entry, added] = table_.row_of.emplace(set, table_.rows.size());
    if (!added) return entry->second;
    SubsetRow& row = table_.rows.emplace_back(SubsetRow{set, std::nullopt, accepting});
    if (const auto owner = owners_.find(set); owner != owners_.end()) {
      row.state = owner->second;
      row.accepting = nfa_.is_accepting(owner->second);
      row.has_moves = !nfa_.moves(owner->second).empty();
    }
    return entry->second;
  }

  std::size_t read_cell(State from, Symbol symbol) {
    const auto moves = nfa_.moves(from, symbol);
    book::States set;
    bool accepting = false;
    for (const Move& move : moves) {
      const book::States part = sets_[move.to].value_or(book::States{machine_.names[move.to]});
      set.insert(part.begin(), part.end());
      accepting = accepting || nfa_.is_accepting(move.to);
      if (moves.size() > 1 && is_written(move.to)) fork({from, symbol, move.to});
    }
    return add_row(set, accepting);
  }

  void fill_rows(std::size_t first) {
    for (std::size_t i = first; i < table_.rows.size(); ++i) {
      const std::optional<State> state = table_.rows[i].state;
      if (state && !nfa_.moves(*state, epsilon).empty()) fork({*state, epsilon});
      for (Symbol symbol = 0; symbol < symbols_; ++symbol) {
        const std::size_t target = state ? read_cell(*state, symbol) : add_row({}, false);
        table_.rows[i].cells.push_back(target);
      }
    }
  }

  void fork(const Edge& edge) {
    if (!table_.forked) table_.forked = edge;
  }

  const Machine& machine_;
  Nfa nfa_;
  Symbol symbols_;
  std::vector<std::optional<book::States>> sets_;  // for each state
  std::map<book::States, State> owners_;           // the state that is a set's row
  SubsetTable table_;
};

}  // namespace

SubsetTable read_subset_table(const Machine& machine, const Machine& given) {
  return TableReader(machine, given).read();
}

Machine table_machine(const SubsetTable& table, const Alphabet& alphabet) {
  Machine machine{alphabet};
  for (const SubsetRow& row : table.rows) {
    for (Symbol symbol = 0; row.has_moves && symbol < alphabet.size(); ++symbol) {
      machine.edges.push_back({machine.size(), symbol, static_cast<State>(row.cells[symbol])});
    }
    machine.names.push_back(set_name({row.set.begin(), row.set.end()}));
    machine.accepting.push_back(row.accepting ? 1 : 0);
  }
  return machine;
}

}  // namespace deltahat
