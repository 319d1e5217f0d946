#include "grader/judge/repair/expression/mender.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "grader/base/ranges.hpp"
#include "grader/engine/compare/equivalence.hpp"
#include "grader/engine/determinize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/words.hpp"
#include "grader/judge/comparison.hpp"
#include "grader/judge/repair/expression/edits.hpp"
#include "grader/judge/repair/expression/samples.hpp"
#include "grader/judge/repair/expression/spots.hpp"

namespace deltahat {
namespace regex_repair {
namespace {

constexpr std::uint64_t work_for_single_changes = 12'000'000;
constexpr std::uint64_t work_for_pairs = 5'000'000;
constexpr std::uint64_t work_for_a_better_repair = 1'000'000;
constexpr std::uint64_t work_for_counting = 2'000'000;
constexpr std::uint64_t work_for_a_limit = 2'000'000;
constexpr std::size_t samples_of_each_sort = 10;

std::size_t count_outer_alternatives(const Tokens& tokens) {
  std::size_t count = 1;
  for (std::size_t at = 0; at < tokens.size(); at += tokens[at].width) {
    count += tokens[at].kind == Token::Kind::either ? 1 : 0;
  }
  return count;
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
      if (is_over()) break;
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
    stock_ = take_stock(notation_, target_.symbols, expression_.syntax,
                        sorts[0].empty() ? Word{} : sorts[0][0],
                        sorts[1].empty() ? Word{} : sorts[1][0]);
    for (std::size_t i = 0; i < samples_of_each_sort; ++i) {
      for (const std::vector<Word>& words : sorts) {
        if (i < words.size()) remember(words[i]);
      }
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
        weigh(changed, spots);
      }
      return !is_over();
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
      const Nfa nfa = machine_of(Answer{notation_.expression_of(tokens)}, limits_).nfa();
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
  // In a long expression, those that are not tried count as needed.
  State count_needed(Tokens tokens) {
    const std::uint64_t most_work =
        std::exchange(samples_.most_work, samples_.work + work_for_counting);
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
      if (!samples_.is_spent() && samples_.errors(tokens) == errors && own_language() == language)
        continue;
      token = symbol;
      ++needed;
    }
    samples_.most_work = most_work;
    return needed;
  }

  // Of equally small repairs, the best keeps the most of the student's work in use.
  void weigh(const Tokens& mended, const std::vector<Spot>& spots) {
    const Tokens& written = notation_.written();
    if (!needed_before_) needed_before_ = count_needed(written);
    const State kept = count_needed(mended);
    if (kept <= (found_ ? found_->symbols_kept : 0) || 3 * kept < needed_before_) return;
    const auto is_new_symbol = [](const Token& token) {
      return token.kind == Token::Kind::atom && token.source == Token::none;
    };
    const auto is_repeat = [](const Token& token) { return token.kind == Token::Kind::repeat; };
    if (!found_) samples_.most_work = samples_.work + work_for_a_better_repair;
    found_ = {static_cast<int>(spots.size()),
              notation_.expression_of(mended).text,
              kept,
              spots.size() == 1 && kept >= needed_before_ && none_of(mended, is_new_symbol),
              count_if(written, is_repeat),
              count_outer_alternatives(written),
              pointing_at(spots, notation_, expression_)};
  }

  bool is_over() const {
    return samples_.is_spent() || (found_ && found_->symbols_kept >= needed_before_);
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

}  // namespace deltahat
