// A drawing has only names, so what a file says in JFLAP's labels must move into them.
#include <set>
#include <string>
#include <utility>

#include "grader/kinds/determinize/subset_table.hpp"
#include "grader/web/wasm/replies.hpp"

namespace deltahat::web {
namespace {

bool has_distinct_names(const Machine& machine) {
  return std::set<std::string>(machine.names.begin(), machine.names.end()).size() == machine.size();
}

Machine with_sets_as_names(const Machine& machine, const Machine& given) {
  const SubsetTable table = read_subset_table(machine, given);
  if (table.unnamed || table.repeated) return machine;
  // A set that has no row yet was read as several targets, which would be drawn as several states.
  if (!table.forked && !machine.nfa().is_deterministic() && machine.alphabet == given.alphabet) {
    return table_machine(table, given.alphabet);
  }
  Machine renamed = machine;
  for (const SubsetRow& row : table.rows) {
    if (row.state && (table.labelled || !machine.state_sources.at(*row.state).label.empty())) {
      renamed.names[*row.state] = set_name({row.set.begin(), row.set.end()});
    }
  }
  return has_distinct_names(renamed) ? renamed : machine;
}

double score_without_labels(Machine machine, const Judge& judge) {
  for (StateSource& source : machine.state_sources) source.label.clear();
  return judge.judge(Answer{.content = std::move(machine)}).score;
}

// A label may be only a remark. As in the judge, it is a name unless the names score higher.
Machine with_states_as_names(const Machine& machine, const Judge& judge) {
  const auto renamed = with_labels_as_names(machine, *judge.exercise().given);
  if (!renamed) return machine;
  const bool fits = score_without_labels(*renamed, judge) >= score_without_labels(machine, judge);
  return fits ? *renamed : machine;
}

}  // namespace

Machine named_as_judged(const Machine& machine, const Judge& judge) {
  using Names = AutomatonShape::Names;
  const auto* shape = judge.exercise().asks_for<AutomatonShape>();
  if (shape == nullptr || shape->names == Names::free) return machine;
  return shape->names == Names::given ? with_states_as_names(machine, judge)
                                      : with_sets_as_names(machine, *judge.exercise().given);
}

}  // namespace deltahat::web
