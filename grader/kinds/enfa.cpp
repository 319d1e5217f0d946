// The kind enfa: design an ε-NFA for a language.
#include "grader/judge/by_language.hpp"
#include "grader/judge/kind.hpp"

namespace deltahat {

extern const Kind enfa_kind{.name = "enfa",
                            .needs = {"language"},
                            .may_have = {"max_states", "complete", "sealed"},
                            .state = [](const Fields&, const Exercise& exercise) -> Brief {
                              return {"Design an ε-NFA for " + language_phrase(exercise) + ".",
                                      AutomatonShape{.epsilon_moves = true}};
                            },
                            .judge = judge_automaton};

}  // namespace deltahat
