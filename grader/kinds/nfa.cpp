// The kind nfa: design an NFA for a language.
#include "grader/judge/by_language.hpp"
#include "grader/judge/kind.hpp"

namespace deltahat {

extern const Kind nfa_kind{
    .name = "nfa",
    .needs = {"language"},
    .may_have = {"max_states", "complete", "sealed"},
    .state = [](const Fields&, const Exercise& exercise) -> Brief {
      return {"Design an NFA for " + language_phrase(exercise) + ".", AutomatonShape{}};
    },
    .judge = judge_automaton};

}  // namespace deltahat
