#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/cli/command.hpp"
#include "grader/cli/input.hpp"
#include "grader/engine/compare/equivalence.hpp"
#include "grader/engine/run.hpp"

namespace deltahat::cli {
namespace {

struct Sides {
  Alphabet alphabet;
  Nfa left, right;
};

// Sorting the symbols keeps the witness from depending on their order in the files.
Sides load_sides(const std::string& left_file, const std::string& right_file, const Limits& limits,
                 std::vector<Finding>& findings) {
  Machine left = load_machine(left_file, limits, findings);
  Machine right = load_machine(right_file, limits, findings);
  left.renumber(Alphabet(naturally_sorted(unite(left.alphabet, right.alphabet).names())));
  right.renumber(left.alphabet);
  return {left.alphabet, left.nfa(), right.nfa()};
}

class EquivCommand : public Command {
 public:
  Usage usage() override {
    return {"equiv",
            "Decide whether two automata accept the same words",
            "deltahat equiv mine.jff theirs.yaml\ndeltahat equiv system.att spec.att --subset",
            {{"LEFT", &left_, "An automaton or expression, or -", true},
             {"RIGHT", &right_, "Another", true},
             {"--subset", &subset_, "Ask only whether RIGHT accepts all that LEFT does"}},
            Limits::generous()};
  }

  Outcome run(const Session& session) override {
    Outcome outcome;
    const auto [alphabet, left, right] =
        load_sides(left_, right_, session.limits, outcome.findings);
    const std::optional<Word> witness = subset_ ? shortest_outside(left, right, session.limits)
                                                : shortest_difference(left, right, session.limits);
    outcome.json[subset_ ? "subset" : "equivalent"] = !witness;
    outcome.json["witness"] = nullptr;
    outcome.json["accepted_by"] = nullptr;
    const Style style = session.style;
    if (!witness) {
      outcome.text =
          subset_ ? fmt::format("{}: {} accepts every word that {} does.\n",
                                style.paint(Colour::green, "Subset"), printable(right_),
                                printable(left_))
                  : style.paint(Colour::green, "Equivalent") + ": they accept the same words.\n";
      return outcome;
    }
    const bool by_left = accepts(left, *witness);
    outcome.exit = Exit::wrong;
    outcome.json["witness"] = alphabet.spell(*witness);
    outcome.json["accepted_by"] = by_left ? "left" : "right";
    outcome.text = fmt::format("{}: {} accepts {}, and {} does not. No shorter word shows it.\n",
                               style.paint(Colour::red, subset_ ? "Not a subset" : "Different"),
                               printable(by_left ? left_ : right_),
                               style.paint(Colour::bold, printable(alphabet.show(*witness))),
                               printable(by_left ? right_ : left_));
    return outcome;
  }

 private:
  std::string left_, right_;
  bool subset_ = false;
};

}  // namespace

extern const CommandEntry equiv_command{CommandEntry::anyone, make_command<EquivCommand>};

}  // namespace deltahat::cli
