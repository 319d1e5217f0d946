#include "grader/views/constructions.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

#include "grader/base/text.hpp"
#include "grader/engine/determinize.hpp"
#include "grader/engine/minimize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/run.hpp"

namespace deltahat {
namespace {

// The working of a minimisation grows with the square of the states.
void require_printable(State states) {
  constexpr State most = 5000;
  if (states <= most) return;
  throw LimitReached(Code::too_many_steps,
                     "The working has {} rows, and --steps prints at most {}. Leave "
                     "it out to get the result alone.",
                     states, most);
}

StateSet targets_of(const Nfa& nfa, const StateSet& states, Symbol symbol) {
  std::set<State> targets;
  for (const State state : states) {
    for (const Move& move : nfa.moves(state, symbol)) targets.insert(move.to);
  }
  return {targets.begin(), targets.end()};
}

std::string acceptance_remark(const Machine& machine, const StateSet& states) {
  for (const State state : states) {
    if (machine.accepting[state] != 0) return ", accepting because of " + machine.names[state];
  }
  return "";
}

void explain_subsets(const Machine& machine, const Nfa& nfa, const SubsetDfa& subsets,
                     Steps& steps) {
  const auto& [dfa, sets] = subsets;
  require_printable(dfa.size());
  const std::string first = machine.show(sets[dfa.start]);
  steps.push_back(nfa.has_epsilon()
                      ? fmt::format("The subset construction starts from CL({}) = {}.",
                                    machine.names[machine.start], first)
                      : fmt::format("The subset construction starts from {}.", first));
  State found = 1;
  for (State row = 0; row < dfa.size(); ++row) {
    steps.emplace_back();
    steps.push_back(fmt::format("Row {}: {}{}", row + 1, machine.show(sets[row]),
                                acceptance_remark(machine, sets[row])));
    for (Symbol symbol = 0; symbol < dfa.symbols; ++symbol) {
      const State target = dfa.next(row, symbol);
      const StateSet moved = targets_of(nfa, sets[row], symbol);
      std::string line =
          fmt::format("  on {}: {}", machine.alphabet.name(symbol), machine.show(moved));
      if (moved != sets[target]) line += ", whose closure is " + machine.show(sets[target]);
      if (target >= found) line += fmt::format("   new: row {}", found = target + 1);
      steps.push_back(line);
    }
  }
  steps.insert(steps.end(), {"", "Every set has its row, so the table is finished.", ""});
}

std::string blocks_text(const std::vector<State>& block, const std::vector<std::string>& names) {
  std::map<State, std::vector<std::string>> members;
  for (std::size_t state = 0; state < block.size(); ++state) {
    members[block[state]].push_back(names[state]);
  }
  const auto shown = [](const auto& each) { return "[" + join(each.second, " ") + "]"; };
  return join(mapped(members, shown), "  ");
}

// Moore's rounds, as they are worked by hand.
void explain_refinement(const Dfa& dfa, const std::vector<std::string>& names, Steps& steps) {
  require_printable(dfa.size());
  steps.push_back("Minimisation: round k parts the states that a word of length k tells apart.");
  steps.emplace_back();
  std::vector<State> block(dfa.accepting.begin(), dfa.accepting.end());
  std::size_t count = std::set<State>(block.begin(), block.end()).size();
  for (State round = 0;; ++round) {
    steps.push_back(fmt::format("Round {}: {}", round, blocks_text(block, names)));
    std::map<std::vector<State>, State> numbers;
    std::vector<State> refined;
    for (State state = 0; state < dfa.size(); ++state) {
      std::vector<State> row{block[state]};
      for (Symbol symbol = 0; symbol < dfa.symbols; ++symbol) {
        row.push_back(block[dfa.next(state, symbol)]);
      }
      refined.push_back(numbers.try_emplace(row, static_cast<State>(numbers.size())).first->second);
    }
    if (numbers.size() == count) break;
    count = numbers.size();
    block = std::move(refined);
  }
  steps.insert(steps.end(), {"", "The next round parts nothing, so each group is one state.", ""});
}

// Falls back on q0, q1, … where names with commas in them make two sets read alike.
std::vector<std::string> subset_names(const Machine& machine, const std::vector<StateSet>& sets,
                                      bool bare_singletons) {
  std::vector<std::string> names;
  for (const StateSet& set : sets) {
    const std::vector<std::string> members = machine.names_of(set);
    names.push_back(bare_singletons && set.size() == 1 ? members.front() : set_name(members));
  }
  if (std::set<std::string_view>(names.begin(), names.end()).size() == names.size()) return names;
  for (std::size_t i = 0; i < names.size(); ++i) names[i] = fmt::format("q{}", i);
  return names;
}

// Each state of `minimal` takes the name of the first state of `dfa` that it stands for.
std::vector<std::string> first_member_names(const Dfa& dfa, const std::vector<std::string>& names,
                                            const Dfa& minimal) {
  std::vector<State> image(dfa.size(), minimal.start);
  std::vector<std::string> chosen(minimal.size());
  for (State state = 0; state < dfa.size(); ++state) {  // breadth-first, so its image is known
    if (chosen[image[state]].empty()) chosen[image[state]] = names[state];
    for (Symbol symbol = 0; symbol < dfa.symbols; ++symbol) {
      image[dfa.next(state, symbol)] = minimal.next(image[state], symbol);
    }
  }
  return chosen;
}

}  // namespace

Machine without_epsilon(const Machine& machine, const Limits& limits, Steps* steps) {
  const Nfa nfa = machine.nfa();
  Machine result = make_machine(remove_epsilon(nfa, limits), machine.alphabet, machine.names);
  if (steps == nullptr) return result;
  require_printable(nfa.size());
  steps->push_back("Removing ε: each state takes over the moves of its closure.");
  for (State state = 0; state < nfa.size(); ++state) {
    const StateSet closed = closure(nfa, {state});
    steps->emplace_back();
    steps->push_back(fmt::format("Row {0}: CL({0}) = {1}{2}", machine.names[state],
                                 machine.show(closed), acceptance_remark(machine, closed)));
    for (Symbol symbol = 0; symbol < nfa.symbols(); ++symbol) {
      steps->push_back(fmt::format("  on {}: {}", machine.alphabet.name(symbol),
                                   machine.show(targets_of(nfa, closed, symbol))));
    }
  }
  steps->emplace_back();
  return result;
}

Machine by_subsets(const Machine& machine, const Limits& limits, Steps* steps) {
  const Nfa nfa = machine.nfa();
  const SubsetDfa subsets = determinize_with_sets(nfa, limits);
  if (steps != nullptr) explain_subsets(machine, nfa, subsets, *steps);
  return make_machine(Nfa(subsets.dfa), machine.alphabet,
                      subset_names(machine, subsets.sets, false));
}

Machine minimized(const Machine& machine, const Limits& limits, Steps* steps) {
  const Nfa nfa = machine.nfa();
  if (steps == nullptr && !nfa.is_deterministic()) {
    return make_machine(Nfa(minimal_dfa(nfa, limits)), machine.alphabet);
  }
  const SubsetDfa subsets = determinize_with_sets(nfa, limits);
  const auto names = subset_names(machine, subsets.sets, nfa.is_deterministic());
  if (steps != nullptr) {
    if (!nfa.is_deterministic()) explain_subsets(machine, nfa, subsets, *steps);
    explain_refinement(subsets.dfa, names, *steps);
  }
  const Dfa minimal = minimize(subsets.dfa);
  return make_machine(Nfa(minimal), machine.alphabet,
                      first_member_names(subsets.dfa, names, minimal));
}

Expression by_elimination(const Machine& machine, const Limits& limits, Steps* steps) {
  std::vector<Elimination> eliminations;
  const Regex regex =
      nfa_to_regex(machine.nfa(), limits, steps != nullptr ? &eliminations : nullptr);
  Expression result{.text = print_regex(regex, machine.alphabet), .alphabet = machine.alphabet};
  if (steps == nullptr) return result;
  std::vector<std::string> names = machine.names;
  names.insert(names.end(), {"(start)", "(final)"});
  steps->push_back("State elimination, with a new (start) and (final) joined on by ε-moves.");
  for (const Elimination& elimination : eliminations) {
    steps->insert(steps->end(), {"", "Remove " + names[elimination.removed]});
    for (const Elimination::Arc& arc : elimination.changed) {
      steps->push_back(fmt::format("  {} → {}: {}", names[arc.from], names[arc.to],
                                   print_regex(arc.label, machine.alphabet)));
    }
  }
  steps->emplace_back();
  return result;
}

}  // namespace deltahat
