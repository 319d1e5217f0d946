// The kind enfa: design an ε-NFA for a language.
#include "grader/judge/by_language.hpp"
#include "grader/judge/kind.hpp"

namespace deltahat {
namespace {

Outcome judge_enfa(const Task& task, const Machine& machine) {
  Outcome outcome = judge_automaton(task, machine);
  if (outcome.status == Status::correct && !machine.nfa().has_epsilon()) {
    outcome.add(
        Feedback::verdict,
        Note(Code::no_epsilon_move,
             "Your automaton has no ε-move. That is allowed, but see whether one would make "
             "it simpler."));
  }
  return outcome;
}

}  // namespace

extern const Kind enfa_kind{.name = "enfa",
                            .needs = {"language"},
                            .may_have = {"max_states", "complete", "sealed"},
                            .state = [](const Fields&, const Exercise& exercise) -> Brief {
                              return {"Design an ε-NFA for " + language_phrase(exercise) + ".",
                                      AutomatonShape{.epsilon_moves = true}};
                            },
                            .judge = judge_enfa};

}  // namespace deltahat
