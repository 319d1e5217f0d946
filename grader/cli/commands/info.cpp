#include <fmt/core.h>

#include <map>

#include "grader/base/text.hpp"
#include "grader/catalogue/catalogue.hpp"
#include "grader/cli/command.hpp"
#include "grader/cli/input.hpp"
#include "grader/engine/minimize.hpp"
#include "grader/judge/form.hpp"

namespace deltahat::cli {
namespace {

// What `info` reports of the file as written, kept so that the names can be freed before the
// large part of the work.
struct Facts {
  std::string kind;
  std::size_t states;
  std::vector<std::string> alphabet;
  Nfa nfa;
};

Facts facts_of(const std::string& file, const Limits& limits, std::vector<Finding>& findings) {
  Answer answer = load_answer(file, limits, findings);
  const bool expression = std::holds_alternative<Expression>(answer.content);
  const Machine machine = machine_of(std::move(answer), limits);
  Nfa nfa = machine.nfa();
  const std::size_t implicit = count_hidden(machine);
  std::string kind(expression ? "regex" : kind_name(nfa));
  // A move that reads several symbols is not a DFA's move.
  if (kind == "dfa" && implicit > 0) kind = "nfa";
  return {kind, machine.size() - implicit, naturally_sorted(machine.alphabet.names()),
          std::move(nfa)};
}

class InfoCommand : public Command {
 public:
  Usage usage() override {
    return {"info",
            "Tell an automaton's kind, size, alphabet and minimal size",
            "deltahat info mine.jff\necho 'regex: (0+1)*1' | deltahat info - --json",
            {{"FILE", &file_, "The automaton or expression, or -", true}},
            Limits::generous()};
  }

  Outcome run(const Session& session) override {
    return in_file(file_, [&] { return describe_file(session.limits); });
  }

 private:
  Outcome describe_file(const Limits& limits) const {
    Outcome outcome;
    const Facts facts = facts_of(file_, limits, outcome.findings);
    const bool complete = facts.nfa.is_complete();
    const State minimal = minimal_dfa(facts.nfa, limits).size();
    outcome.json["kind"] = facts.kind;
    outcome.json["states"] = facts.states;
    outcome.json["alphabet"] = facts.alphabet;
    outcome.json["complete"] = complete;
    outcome.json["minimal_states"] = minimal;

    const std::map<std::string, std::string> long_names = {
        {"dfa", "DFA"}, {"nfa", "NFA"}, {"enfa", "ε-NFA"}, {"regex", "regular expression"}};
    outcome.text = fmt::format("Kind:         {}\nAlphabet:     {{{}}}\n",
                               long_names.at(facts.kind), printable(join(facts.alphabet, ", ")));
    if (facts.kind != "regex") {
      outcome.text += fmt::format("States:       {}\nComplete:     {}\n", facts.states,
                                  complete ? "yes" : "no, some moves are missing");
    }
    outcome.text +=
        fmt::format("Minimal DFA:  {}, counting any dead state\n", counted(minimal, "state"));
    return outcome;
  }

  std::string file_;
};

}  // namespace

extern const CommandEntry info_command{CommandEntry::anyone, make_command<InfoCommand>};

}  // namespace deltahat::cli
