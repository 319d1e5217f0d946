// An NFA for a language term whose minimal DFA is out of reach, such as "the 30th symbol from the
// end is 1". It is enough for a verdict with counterexamples.
#include <utility>

#include "grader/base/ranges.hpp"
#include "grader/engine/operations.hpp"
#include "grader/exercise/terms/term.hpp"

namespace deltahat {
namespace {

Nfa union_nfa(const Term& term, const Alphabet& alphabet, const Limits& limits) {
  std::vector<std::uint8_t> accepting{0};
  std::vector<Edge> edges;
  for (const Term& operand : term.operands) {
    const Nfa part = term_nfa(operand, alphabet, limits);
    const auto base = static_cast<State>(accepting.size());
    append(accepting, part.accepting());
    edges.push_back({0, epsilon, base + part.start()});
    for (const Edge& edge : part.edges())
      edges.push_back({base + edge.from, edge.symbol, base + edge.to});
  }
  return {alphabet.size(), 0, std::move(accepting), edges};
}

}  // namespace

Nfa term_nfa(const Term& term, const Alphabet& alphabet, const Limits& limits) {
  using Op = Term::Op;
  if (term.op == Op::regex || term.op == Op::automaton) return *term.automaton;
  if (term.op == Op::any) return union_nfa(term, alphabet, limits);
  if (term.op == Op::star) return star(term_nfa(term.operands[0], alphabet, limits));
  if (term.op == Op::reverse) return reverse(term_nfa(term.operands[0], alphabet, limits));
  if (term.op == Op::symbol_at && term.position < 0) {
    Term forwards = term;
    forwards.position = -term.position;
    return reverse(term_nfa(forwards, alphabet, limits));
  }
  if (term.op == Op::concat && !term.operands.empty()) {
    Nfa whole = term_nfa(term.operands[0], alphabet, limits);
    for (std::size_t i = 1; i < term.operands.size(); ++i) {
      whole = concatenate(whole, term_nfa(term.operands[i], alphabet, limits));
    }
    return whole;
  }
  return Nfa(compile_term(term, alphabet, limits));
}

}  // namespace deltahat
