#include "grader/judge/wording.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "grader/base/text.hpp"
#include "grader/engine/run.hpp"

namespace deltahat {
namespace {

constexpr std::size_t longest_shown_word = 120;
constexpr std::size_t longest_shown_path = 24;
constexpr std::size_t largest_shown_set = 10;
constexpr std::size_t trace_width = 80;
constexpr std::uint64_t trace_work = 4'000'000;

bool is_digit_symbol(const std::string& name) { return name.size() == 1 && is_digit(name[0]); }

const char* quote_for(const Alphabet& alphabet) {
  return all_of(alphabet.names(), is_digit_symbol) ? "" : "`";
}

bool can_trace(const Nfa& nfa, const Word& word) {
  const std::uint64_t per_symbol = nfa.is_deterministic() ? 16 : nfa.size() + nfa.edge_count();
  return word.size() * per_symbol <= trace_work;
}

std::string ending_of(const Machine& machine, bool deterministic, const Word& word,
                      const std::vector<StateSet>& sets) {
  const StateSet& last = sets.back();
  if (last.empty()) {
    const StateSet& stuck = sets[sets.size() - 2];
    const std::string symbol = symbol_text(machine.alphabet.name(word[sets.size() - 2]));
    if (!deterministic) return fmt::format("no path can go on with {}", symbol);
    return fmt::format("{} has no move on {}", machine.names[stuck[0]], symbol);
  }
  for (const State state : last) {
    if (machine.accepting[state]) return machine.names[state] + " is accepting";
  }
  if (last.size() > 1) return "none of these is accepting";
  return machine.names[last[0]] + " is not accepting";
}

}  // namespace

std::string set_text(const Machine& machine, const StateSet& states) {
  if (states.size() <= largest_shown_set) return machine.show(states);
  return fmt::format("{{{} states}}", states.size());
}

std::string symbol_text(const std::string& name) {
  const bool punctuation = name.size() == 1 && !is_digit(name[0]) && !is_letter(name[0]);
  return punctuation ? "`" + name + "`" : name;
}

std::string term_phrase(const Alphabet& alphabet, const Term& term) {
  return describe_term(term, alphabet, quote_for(alphabet));
}

std::string word_text(const Alphabet& alphabet, const Word& word) {
  if (word.empty()) return "ε";
  const std::string quote = quote_for(alphabet);
  if (word.size() <= longest_shown_word) return quote + alphabet.spell(word) + quote;
  constexpr std::ptrdiff_t kept = longest_shown_word / 6;
  return fmt::format("{0}{1}…{2}{0} ({3} symbols)", quote,
                     alphabet.spell({word.begin(), word.begin() + kept}),
                     alphabet.spell({word.end() - kept, word.end()}), word.size());
}

std::string word_phrase(const Alphabet& alphabet, const Word& word) {
  return word.empty() ? "the empty word ε" : word_text(alphabet, word);
}

Finding repair_note(std::uint64_t changes, bool whole, Place place, const std::string& spots) {
  constexpr std::array counts{"One change is", "Two changes are", "Three changes are"};
  Finding note = Note(Code::repair_place, place, "{} enough{}. Look at {}.", counts.at(changes - 1),
                      whole ? "" : " to get the language right", spots);
  note.pointer = whole ? "one change here would fix it" : "one change here would help";
  if (changes > 1) note.pointer = "one of the changes is here";
  return note.about({{"changes", changes}});
}

std::vector<std::string> path_lines(const std::vector<std::string>& stops, const Alphabet& alphabet,
                                    const Word& word, const std::string& ending) {
  std::vector<std::string> lines{word.empty() ? "→ " + stops[0] : stops[0]};
  const auto append = [&](const std::string& piece) {
    if (display_width(lines.back()) + display_width(piece) > trace_width)
      lines.emplace_back(piece.starts_with("  ") ? "" : "   ");
    lines.back() += piece;
  };
  const std::size_t steps = stops.size() - 1;
  for (std::size_t i = 0; i < steps; ++i) {
    if (steps > longest_shown_path && i == longest_shown_path / 3) {
      i = steps - longest_shown_path / 3;
      append(fmt::format(" … {} more moves … {}", i - longest_shown_path / 3, stops[i]));
    }
    append(fmt::format(" ─{}→ {}", alphabet.name(word[i]), stops[i + 1]));
  }
  if (!ending.empty()) append("    " + ending);
  return lines;
}

std::vector<std::string> trace_lines(const Machine& machine, const Nfa& nfa, const Word& word) {
  if (!can_trace(nfa, word)) return {};
  std::vector<StateSet> sets = trace(nfa, word);
  const auto stuck = std::find(sets.begin(), sets.end(), StateSet{});
  if (stuck != sets.end()) sets.erase(stuck + 1, sets.end());
  const bool single = nfa.is_deterministic();
  std::vector<std::string> stops;
  for (const StateSet& set : sets) {
    stops.push_back(single && !set.empty() ? machine.names[set[0]] : set_text(machine, set));
  }
  return path_lines(stops, machine.alphabet, word, ending_of(machine, single, word, sets));
}

Counterexample counterexample(const Alphabet& alphabet, const Word& word) {
  Counterexample example{alphabet.spell(word)};
  for (const Symbol symbol : word) example.symbols.push_back(alphabet.name(symbol));
  return example;
}

Counterexample counterexample(const Machine& machine, const Nfa& nfa, const Word& word) {
  Counterexample example = counterexample(machine.alphabet, word);
  if (!can_trace(nfa, word)) return example;
  for (const StateSet& set : trace(nfa, word)) example.states.push_back(machine.names_of(set));
  return example;
}

}  // namespace deltahat
