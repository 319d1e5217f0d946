#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/base/utf8.hpp"
#include "grader/catalogue/catalogue.hpp"
#include "grader/cli/command.hpp"
#include "grader/cli/input.hpp"
#include "grader/engine/run.hpp"
#include "grader/formats/answer_file.hpp"

namespace deltahat::cli {
namespace {

// Adds one word's run to the outcome.
void run_word(const Machine& machine, const Nfa& nfa, const std::string& typed, Style style,
              Outcome& outcome) {
  Alphabet alphabet = machine.alphabet;
  Word word;
  for (const std::string& symbol : alphabet.split_word(typed)) word.push_back(alphabet.add(symbol));
  if (alphabet.size() > machine.alphabet.size()) {
    outcome.findings.push_back(
        Note(Code::foreign_symbol,
             "`{}` is rejected because `{}` is not in the automaton's alphabet {}.", typed,
             alphabet.name(machine.alphabet.size()), machine.alphabet.listed()));
  }

  const std::vector<StateSet> sets = trace(nfa, word);
  const bool accepted = any_accepting(nfa, sets.back());
  Json states = Json::array();
  std::string path;
  for (std::size_t i = 0; i < sets.size(); ++i) {
    const std::vector<std::string> names = naturally_sorted(machine.names_of(sets[i]));
    if (i > 0) path += " ─" + alphabet.name(word[i - 1]) + "→ ";
    path += nfa.is_deterministic() && !names.empty() ? names.front() : machine.show(sets[i]);
    states.push_back(names);
  }
  Json& json = outcome.json["runs"].emplace_back();
  json["word"] = alphabet.spell(word);
  json["accepted"] = accepted;
  json["states"] = std::move(states);
  outcome.text += fmt::format(
      "{}: {}\n{}", printable(alphabet.show(word)),
      accepted ? style.paint(Colour::green, "accepted") : style.paint(Colour::red, "rejected"),
      wrap(printable(path), "    "));
}

class RunCommand : public Command {
 public:
  Usage usage() override {
    return {"run",
            "Trace words through an automaton or an expression",
            "deltahat run mine.yaml 0110 ε\ndeltahat run protocol.jff 'data_in ack'\n"
            "deltahat run decimal.yaml -- -5.6",
            {{"FILE", &file_, "The automaton, or -", true},
             {"WORD", &words_, "Words to run; ε or '' is the empty word"},
             {"--words", &word_file_, "A file with one more word on each line, or -"}},
            Limits::generous()};
  }

  Outcome run(const Session& session) override {
    Outcome outcome;
    const Machine machine = load_machine(file_, session.limits, outcome.findings);
    if (!word_file_.empty()) read_word_file(session.limits, outcome.findings);
    const Nfa nfa = machine.nfa();
    outcome.json["runs"] = Json::array();
    for (const std::string& word : words_) {
      // A shell may pass an accent decomposed, and the automaton's symbols are composed.
      run_word(machine, nfa, compose_unicode(word), session.style, outcome);
    }
    if (words_.empty()) {
      outcome.findings.push_back(
          Note(Code::no_words, "There are no words to run. Put some over {} after the file's name.",
               machine.alphabet.listed()));
    }
    return outcome;
  }

 private:
  void read_word_file(const Limits& limits, std::vector<Finding>& findings) {
    std::string text = in_file(
        word_file_, [&] { return decode_text(read_input(word_file_, limits), limits, findings); });
    if (text.empty()) return;
    if (text.ends_with('\n')) text.pop_back();
    for (const std::string_view line : split(text, '\n')) words_.emplace_back(line);
  }

  std::string file_, word_file_;
  std::vector<std::string> words_;
};

}  // namespace

extern const CommandEntry run_command{CommandEntry::anyone, make_command<RunCommand>};

}  // namespace deltahat::cli
