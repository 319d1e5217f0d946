// JFLAP moves that read several symbols. The reader puts hidden states inside them, which the
// student never drew.
#include <fmt/core.h>

#include <map>

#include "grader/base/ranges.hpp"
#include "grader/judge/form.hpp"

namespace deltahat {

bool is_hidden(const Machine& machine, State state) {
  return state < machine.state_sources.size() && machine.state_sources[state].implicit;
}

State count_hidden(const Machine& machine) {
  return static_cast<State>(count_if(machine.state_sources, &StateSource::implicit));
}

std::optional<Edge> first_long_move(const Machine& machine) {
  for (const Edge& edge : machine.edges) {
    if (!is_hidden(machine, edge.from) && is_hidden(machine, edge.to)) return edge;
  }
  return std::nullopt;
}

// The steps of one move stand together, in order.
Machine with_hidden_states_placed(Machine machine) {
  constexpr std::size_t longest_spelt = 8;
  constexpr std::size_t longest_name = 40;
  std::map<std::string, std::size_t> uses;
  for (const std::string& name : machine.names) uses[name] = 1;
  State source = 0;
  Word read;
  for (const Edge& edge : machine.edges) {
    if (!is_hidden(machine, edge.to)) continue;
    if (!is_hidden(machine, edge.from)) {
      source = edge.from;
      read.clear();
    }
    read.push_back(edge.symbol);
    const std::string_view from = machine.names[source];
    std::string name =
        fmt::format("({} after {})", from.size() <= longest_name ? from : "a state",
                    read.size() <= longest_spelt ? machine.alphabet.spell(read)
                                                 : fmt::format("{} symbols", read.size()));
    while (const std::size_t earlier = uses[name]++) name += fmt::format("#{}", earlier + 1);
    machine.names[edge.to] = std::move(name);
  }
  return machine;
}

}  // namespace deltahat
