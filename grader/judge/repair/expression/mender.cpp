#include "grader/judge/repair/expression/mender.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/engine/compare/equivalence.hpp"
#include "grader/engine/determinize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/words.hpp"
#include "grader/judge/comparison.hpp"
#include "grader/judge/repair/expression/edits.hpp"
#include "grader/judge/repair/expression/samples.hpp"

namespace deltahat {
namespace regex_repair {
namespace {

constexpr std::uint64_t work_for_single_changes = 12'000'000;
constexpr std::uint64_t work_for_pairs = 5'000'000;
constexpr std::uint64_t work_for_a_limit = 2'000'000;
constexpr std::size_t samples_of_each_sort = 10;
constexpr std::size_t most_stocked_symbols = 10;
constexpr std::size_t most_stocked_choices = 4;
constexpr std::size_t longest_added_word = 8;
constexpr std::size_t longest_quote = 24;

// Where a change is made, in the student's own tokens.
struct Spot {
  Change::Topic topic{};
  std::uint16_t first = Token::none, last = 0;
};

Spot spot_of(const Change& change, const Tokens& tokens) {
  Spot spot{change.topic};
  for (std::size_t at = change.begin; at < change.end; ++at) {
    if (tokens[at].source == Token::none) continue;
    spot.first = std::min(spot.first, tokens[at].source);
    spot.last = std::max(spot.last, tokens[at].source);
  }
  return spot;
}

std::string spot_text(Change::Topic topic, std::string_view text) {
  const std::string quote = text.size() <= longest_quote && text.find_first_of("`\n") == text.npos
                                ? fmt::format("`{}`", text)
                                : "this part";
  switch (topic) {
    case Change::Topic::repeat: return "how often " + quote + " may occur";
    case Change::Topic::grouping: return "how " + quote + " is put together";
    case Change::Topic::piece: return "what " + quote + " matches";
    case Change::Topic::gap_before: return "what may come before " + quote;
    case Change::Topic::gap_after: return "what may come after " + quote;
    case Change::Topic::cases: break;
  }
  return "the cases that " + quote + " leaves out";
}

class Mender {
 public:
  Mender(const Task& task, const Expression& expression)
      : target_(*task.target),
        limits_(task.side_limits()),
        expression_(expression),
        notation_(expression, task.exercise.alphabet, expression.syntax, task.limits),
        samples_(notation_.atoms()) {}

  // Throws LimitReached.
  std::optional<ExpressionRepair> run(const Dfa& language) {
    if (notation_.written().empty()) return std::nullopt;
    take_stock_and_samples(language);
    samples_.most_work = work_for_single_changes;
    try_each_change(notation_.written(), samples_.errors(notation_.written()), {});
    // Two changes make nearly any expression match everything, or nothing.
    if (found_ || target_.size() == 1) return std::move(found_);
    samples_.most_work = samples_.work + work_for_pairs;
    for (const Step& step : first_steps()) {
      if (found_ || samples_.is_spent()) break;
      try_each_change(step.tokens, step.errors, {step.spot});
    }
    return std::move(found_);
  }

 private:
  struct Step {
    Tokens tokens;
    Samples::Errors errors;
    Spot spot;
  };

  void take_stock_and_samples(const Dfa& language) {
    const Dfa target = widen(target_, language.symbols, limits_);
    const auto first_of = [&](const Dfa& left, const Dfa& right) {
      return first_words(product(left, right, Combine::left_only, limits_), samples_of_each_sort);
    };
    const std::array sorts{first_of(target, language), first_of(language, target),
                           first_of(target, complement(language)),
                           first_of(complement(target), language)};
    take_stock(sorts[0].empty() ? Word{} : sorts[0][0], sorts[1].empty() ? Word{} : sorts[1][0]);
    for (std::size_t i = 0; i < samples_of_each_sort; ++i) {
      for (const std::vector<Word>& words : sorts) {
        if (i < words.size()) remember(words[i]);
      }
    }
  }

  // Of a large alphabet, the symbols of the counterexamples are the likeliest to be needed.
  void take_stock(const Word& missed, const Word& surplus) {
    const auto add = [&](std::vector<std::uint16_t>& atoms, std::size_t most,
                         const std::vector<Symbol>& symbols) {
      const auto is_foreign = [&](Symbol symbol) { return symbol >= target_.symbols; };
      if (atoms.size() == most || any_of(symbols, is_foreign)) return;
      const std::uint16_t atom = notation_.atom_for(symbols);
      if (!contains(atoms, atom) && !contains(stock_.symbols, atom)) atoms.push_back(atom);
    };
    std::vector<Symbol> alphabet(target_.symbols);
    std::iota(alphabet.begin(), alphabet.end(), 0);
    for (const Word& word : {missed, surplus, alphabet}) {
      for (const Symbol symbol : word) add(stock_.symbols, most_stocked_symbols, {symbol});
    }
    stock_.any_symbol = notation_.atom_for(alphabet);
    add(stock_.choices, most_stocked_choices, alphabet);
    const Tokens& written = notation_.written();
    for (std::size_t at = 0; at < written.size(); ++at) {
      const auto symbols = written[at].kind == Token::Kind::atom
                               ? notation_.atoms()[written[at].atom].symbols
                               : plain_choice(written, at, notation_.atoms());
      if (symbols.size() > 1) add(stock_.choices, most_stocked_choices, symbols);
    }
    stock_.is_posix = expression_.syntax == RegexSyntax::posix;
    if (missed.size() > longest_added_word) return;
    for (const Symbol symbol : missed) {
      stock_.missed_word.push_back({.atom = notation_.atom_for({symbol})});
    }
  }

  void remember(Word word) {
    bool foreign = false;
    for (Symbol& symbol : word) {
      foreign = foreign || symbol >= target_.symbols;
      symbol = std::min(symbol, target_.symbols);
    }
    samples_.add(word, !foreign && target_.accepts(word));
  }

  // Copying and linking are charged as half a visit to each token.
  bool is_expression(Tokens& tokens) {
    samples_.work += 4 + tokens.size() / 2;
    return link(tokens);
  }

  void try_each_change(const Tokens& tokens, Samples::Errors errors,
                       const std::vector<Spot>& done) {
    const auto trial = [&](const Change& change, Tokens& changed) {
      if (is_expression(changed) && samples_.all_pass(changed) && is_right(changed)) {
        std::vector<Spot> spots = done;
        spots.push_back(spot_of(change, tokens));
        accept_if_it_keeps_the_work(changed, spots);
      }
      return !found_ && !samples_.is_spent();
    };
    for_each_change(tokens, notation_.atoms(), stock_, errors.wrongly_accepted == 0, trial);
  }

  // Most pairs can be made in either order. So a change that only adds words comes first only if it
  // is a step forward by itself.
  std::vector<Step> first_steps() {
    const Tokens& written = notation_.written();
    const Samples::Errors before = samples_.errors(written);
    std::vector<Step> steps;
    const auto trial = [&](const Change& change, Tokens& changed) {
      if (!is_expression(changed)) return true;
      const Samples::Errors after = samples_.errors(changed);
      if (!change.only_adds_words || (after.wrongly_accepted == 0 && after != before)) {
        steps.push_back({changed, after, spot_of(change, written)});
      }
      return !samples_.is_spent();
    };
    for_each_change(written, notation_.atoms(), stock_, before.wrongly_accepted == 0, trial);
    std::stable_sort(steps.begin(), steps.end(), [](const Step& a, const Step& b) {
      return a.errors.total() < b.errors.total();
    });
    return steps;
  }

  // Of the text that the student would be given, read as any answer is.
  std::optional<Dfa> language_of(const Tokens& tokens) {
    samples_.work += 2000 + 200 * tokens.size();
    try {
      const Expression expression = notation_.expression_of(tokens);
      Alphabet alphabet = expression.alphabet;
      const Regex regex = regex_of(expression, alphabet, limits_);
      const Nfa nfa = regex_to_nfa(regex, alphabet.size(), expression.alphabet.size(), limits_);
      Dfa dfa = determinize(nfa, limits_);
      samples_.work += dfa.table.size() * (40 + nfa.size() / 4);
      return dfa;
    } catch (const InputError&) {
      return std::nullopt;
    } catch (const LimitReached&) {
      samples_.work += work_for_a_limit;
      return std::nullopt;
    }
  }

  bool is_right(const Tokens& tokens) {
    const auto dfa = language_of(tokens);
    if (!dfa) return false;
    auto word = shortest_difference(*dfa, widen(target_, dfa->symbols, limits_), limits_);
    if (!word) return true;
    remember(std::move(*word));
    return false;
  }

  bool is_students_symbol(const Token& token) const {
    return token.kind == Token::Kind::atom && token.source != Token::none &&
           !notation_.atoms()[token.atom].symbols.empty();
  }

  // The student's symbols that are left when each in turn becomes ∅ if the language can spare it.
  // Those that the budget leaves untried count as needed.
  State count_needed(Tokens tokens) {
    const auto own_language = [&]() -> std::optional<Dfa> {
      if (const auto dfa = language_of(tokens)) return language_over(*dfa, target_.symbols);
      return std::nullopt;
    };
    const std::optional<Dfa> language = own_language();
    const Samples::Errors errors = samples_.errors(tokens);
    State needed = 0;
    for (Token& token : tokens) {
      if (!is_students_symbol(token)) continue;
      const Token symbol = std::exchange(token, {.atom = Notation::nothing});
      if (!samples_.is_spent() && samples_.errors(tokens) == errors && own_language() == language) {
        continue;
      }
      token = symbol;
      ++needed;
    }
    return needed;
  }

  void accept_if_it_keeps_the_work(const Tokens& mended, const std::vector<Spot>& spots) {
    const Tokens& written = notation_.written();
    const State kept = count_needed(mended);
    const auto all = count_if(written, [&](const Token& each) { return is_students_symbol(each); });
    if (2 * std::size_t{kept} < all && !needed_before_) needed_before_ = count_needed(written);
    if (kept == 0 || 2 * kept < needed_before_.value_or(0)) return;
    const bool adds_symbols = any_of(mended, [](const Token& token) {
      return token.kind == Token::Kind::atom && token.source == Token::none;
    });
    const auto is_repeat = [](const Token& token) { return token.kind == Token::Kind::repeat; };
    found_ = {static_cast<int>(spots.size()),
              notation_.expression_of(mended).text,
              kept,
              adds_symbols,
              count_if(written, is_repeat),
              pointing_at(spots)};
  }

  Finding pointing_at(std::vector<Spot> spots) const {
    const bool single = spots.size() == 1;
    std::erase_if(spots, [](const Spot& spot) { return spot.first == Token::none; });
    if (spots.empty()) {
      const auto last = spot_of({.end = notation_.written().size()}, notation_.written()).last;
      spots.push_back({Change::Topic::piece, 0, last});
    }
    std::vector<std::string> phrases;
    for (const Spot& spot : spots) {
      std::string phrase = spot_text(spot.topic, notation_.excerpt(spot.first, spot.last).text);
      // Only one part is marked.
      if (phrases.empty() || (phrase != phrases[0] && phrase.find('`') != phrase.npos)) {
        phrases.push_back(std::move(phrase));
      }
    }
    const Excerpt marked = notation_.excerpt(spots[0].first, spots[0].last);
    const auto offset = static_cast<std::size_t>(marked.text.data() - expression_.text.data());
    Finding finding =
        Note(Code::repair_place, marked.place, "{} enough. Look at {}.",
             single ? "One change is" : "Two changes are", join(phrases, ", and at "));
    finding.pointer = single ? "one change here would fix it" : "one of the changes is here";
    finding.facts = {{"changes", single ? 1U : 2U},
                     {"offset", count_code_points(expression_.text.substr(0, offset))},
                     {"length", count_code_points(marked.text)}};
    return finding;
  }

  const Dfa& target_;
  Limits limits_;
  const Expression& expression_;
  Notation notation_;
  Samples samples_;
  Stock stock_;
  std::optional<State> needed_before_;
  std::optional<ExpressionRepair> found_;
};

}  // namespace
}  // namespace regex_repair

std::optional<ExpressionRepair> find_repair(const Task& task, const Expression& expression,
                                            const Dfa& language) {
  try {
    return regex_repair::Mender(task, expression).run(language);
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

std::string translated(const Task& task, const Expression& expression, RegexSyntax syntax) {
  const regex_repair::Notation notation(expression, task.exercise.alphabet, syntax, task.limits);
  regex_repair::Tokens tokens = notation.written();
  for (regex_repair::Token& token : tokens) token.source = regex_repair::Token::none;
  return notation.expression_of(tokens).text;
}

}  // namespace deltahat
