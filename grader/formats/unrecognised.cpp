#include "grader/formats/unrecognised.hpp"

#include "grader/base/places.hpp"
#include "grader/base/text.hpp"
#include "grader/formats/manuscript.hpp"

namespace deltahat {
namespace {

constexpr std::string_view save_as_yaml =
    "Save an automaton as YAML, with the lines `start:`, `accept:` and `transitions:`, or as a "
    "JFLAP or Graphviz file; a regular expression follows `regex:`.";

struct OtherForm {
  std::string_view what;
  std::string_view line_starts;  // with | between them
  std::string_view quoted_key;   // anywhere in the text
  std::string_view advice = save_as_yaml;
};

constexpr OtherForm other_forms[] = {
    {"a Jupyter notebook", "", "\"nbformat\""},
    {"a backup from the Finite State Machine Designer", "", "\"isAcceptState\""},
    {"a FLACI export", "", "\"StackAlphabet\""},
    {"an automaton on infinite words, in the HOA format", "HOA:", "",
     "Deltahat reads automata on finite words."},
    {"an automaton in the format of Mata or FAdo", "@NFA|@DFA"},
    {"a tree automaton in the Timbuk format", "Ops "},
    {"a PlantUML diagram", "@startuml"},
    {"a Mermaid flowchart", "flowchart |graph LR|graph TD|graph TB|graph RL", "",
     "Write it as a `stateDiagram`, with lines such as `[*] --> A`, `A --> B : 0` and `B --> "
     "[*]`."},
    {"a program", "from automata|import |def |#include|public class |#!/|function |package ", "",
     "Deltahat does not run it. Have it print the automaton as Graphviz (DOT) or JSON, and hand in "
     "that."},
    {"a link", "http://|https://", "", "Hand in the file itself."}};

InputError seems_to_be(std::string_view what, std::string_view advice, Place place) {
  return {Code::not_an_answer, place, "This seems to be {}, which is not read as an answer. {}",
          what, advice};
}

}  // namespace

InputError unrecognised_text(Place place) {
  return {Code::not_an_answer, place,
          "This text is not an answer in any form that Deltahat reads. {}", save_as_yaml};
}

std::optional<InputError> known_other_form(const AnswerFile& file) {
  const std::string_view text = cut_to(file.text(), 100'000);
  const auto lines = mapped(split(text, '\n'), trim);
  for (const OtherForm& form : other_forms) {
    const auto starts = split(form.line_starts, '|');
    for (const std::string_view line : lines) {
      const bool is_marked =
          form.quoted_key.empty()
              ? any_of(starts, [&](auto start) { return line.starts_with(start); })
              : line.find(form.quoted_key) != line.npos;
      if (is_marked && (form.what != "a link" || line == trim(text))) {
        return seems_to_be(form.what, form.advice, PlaceFinder(text).of(cut_to(line, 80)));
      }
    }
  }
  return std::nullopt;
}

InputError unrecognised(const AnswerFile& file) {
  if (auto known = known_other_form(file)) return *known;
  const std::string_view text = trim(file.text());
  const Place place = PlaceFinder(file.text()).of(text);
  if (file.manuscript().is_latex()) {
    return {
        Code::not_an_answer, place,
        "This LaTeX has no TikZ picture of an automaton, no `tabular` of its transitions, no lines "
        "`\\delta(A, 0) = B`, and no expression that stands alone. Images and other files that it "
        "includes are not read."};
  }
  const auto lines = split(text, '\n');
  if (text.find_first_not_of("0123456789 \t\n,-") == text.npos) {
    return seems_to_be("a list of numbers or words, with nothing to say what they mean",
                       "An expression follows `regex:`. An automaton needs `start:`, `accept:` and "
                       "`transitions:`, with a line `A, 0 -> B` for each move.",
                       place);
  }
  const auto has_arrow = [](std::string_view line) {
    return line.find("->") != line.npos || line.find("→") != line.npos;
  };
  if (2 * count_if(lines, has_arrow) > lines.size()) {
    return seems_to_be("a grammar, or arrows in a notation of their own",
                       "Write each move as `A, 0 -> B`, below the lines `start:` and `accept:`.",
                       place);
  }
  const auto has_starred_group = [](std::string_view line) { return line.find(")*") != line.npos; };
  if (any_of(lines, has_starred_group)) {
    return seems_to_be("a regular expression among other text",
                       "Write `regex:` before the expression, and # before all else.", place);
  }
  const std::size_t letters = count_if(text, is_letter);
  return seems_to_be(3 * letters > 2 * text.size() ? "prose" : "data in a format of its own",
                     save_as_yaml, place);
}

}  // namespace deltahat
