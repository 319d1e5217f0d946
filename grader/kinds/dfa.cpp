// The kind dfa: design a DFA for a language.
#include "grader/judge/by_language.hpp"
#include "grader/judge/kind.hpp"

namespace deltahat {

extern const Kind dfa_kind{.name = "dfa",
                           .needs = {"language"},
                           .may_have = {"max_states", "complete", "sealed"},
                           .state = [](const Fields&, const Exercise& exercise) -> Brief {
                             return {"Design a DFA for " + language_phrase(exercise) + ".",
                                     AutomatonShape{.deterministic = true}};
                           },
                           .judge = judge_automaton};

}  // namespace deltahat
