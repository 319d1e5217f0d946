// A word's run on a diagram, step by step.
#include <nlohmann/json.hpp>

#include <cstdint>
#include <string>
#include <vector>

#include "grader/engine/run.hpp"
#include "grader/web/wasm/replies.hpp"

namespace deltahat::web {
namespace {

// Adds the graph's other symbols to `alphabet`.
Nfa nfa_of_graph(const Json& graph, Alphabet& alphabet) {
  std::vector<Edge> edges;
  for (const Json& move : graph.at("moves")) {
    const auto name = move.at(1).get<std::string>();
    const bool silent = is_epsilon_name(name) && !alphabet.find(name);
    edges.push_back(
        {move.at(0).get<State>(), silent ? epsilon : alphabet.add(name), move.at(2).get<State>()});
  }
  std::vector<std::uint8_t> accepting;
  for (const Json& flag : graph.at("accepting")) accepting.push_back(flag.get<bool>() ? 1 : 0);
  return {alphabet.size(), graph.at("start").get<State>(), accepting, edges};
}

void add_arrows(const Nfa& nfa, const StateSet& states, Symbol symbol, Json& arrows) {
  for (const State state : states) {
    for (const Move& move : nfa.moves(state, symbol)) {
      arrows.push_back(std::vector<State>{state, move.to});
    }
  }
}

}  // namespace

Json run_json(const Json& graph, std::string_view text) {
  Alphabet alphabet(graph.at("alphabet").get<std::vector<std::string>>());
  const Nfa nfa = nfa_of_graph(graph, alphabet);
  const std::vector<std::string> symbols = alphabet.split_word(text);
  Json run;
  run["symbols"] = symbols;
  run["foreign"] = Json::array();
  Word word;
  for (const std::string& symbol : symbols) {
    word.push_back(alphabet.find(symbol).value_or(alphabet.size()));
    if (word.back() == alphabet.size()) run["foreign"].push_back(symbol);
  }
  const std::vector<StateSet> sets = trace(nfa, word);
  for (std::size_t i = 0; i < sets.size(); ++i) {
    Json arrows = Json::array();
    if (i > 0) add_arrows(nfa, sets[i - 1], word[i - 1], arrows);
    add_arrows(nfa, sets[i], epsilon, arrows);
    Json& step = run["steps"].emplace_back();
    step["states"] = sets[i];
    step["arrows"] = arrows;
  }
  run["accepted"] = any_accepting(nfa, sets.back());
  return run;
}

}  // namespace deltahat::web
