#include "grader/judge/diagnosis/misreading.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grader/base/ranges.hpp"
#include "grader/engine/minimize.hpp"
#include "grader/engine/operations.hpp"

namespace deltahat {
namespace {

constexpr int credit_for_epsilon = 80;
constexpr int credit_for_detail = 60;
constexpr int credit_for_structure = 40;
constexpr std::size_t most_variants = 100;
constexpr std::size_t largest_misread_table = 100'000;
constexpr std::size_t largest_varied_table = 4096;

// A term with one part changed.
struct Variant {
  Term whole;
  const Term* part;  // of the original
  Term changed;
  int percent;
};

std::vector<Bound> nearby_bounds(const Bound& bound) {
  std::vector<Bound> bounds;
  if (bound.mod > 1) {
    for (const std::uint32_t is :
         {0U, (bound.is + 1) % bound.mod, (bound.is + bound.mod - 1) % bound.mod}) {
      bounds.push_back({bound.at_least, bound.at_most, bound.mod, is});
    }
    return bounds;
  }
  const std::uint32_t low = bound.at_least;
  const std::uint32_t high = bound.at_most.value_or(low);
  if (!bound.at_most) {
    bounds = {{low, low}, {0, low}, {low + 1}};
    if (low > 0) bounds.push_back({low - 1});
  } else if (low == high) {
    bounds = {{low}, {0, low}, {low + 1, low + 1}};
    if (low > 0) bounds.push_back({low - 1, low - 1});
  } else {
    bounds = {{low, high + 1}, {low, high - 1}, {low + 1, high}};
    if (low == 0) bounds.insert(bounds.begin(), {{high, high}, {high}});
    if (low > 0) bounds.insert(bounds.end(), {{low - 1, high}, {low}, {0, high}});
  }
  return bounds;
}

// Changes to one number, word or relation of a basic term.
std::vector<Term> changed_details(const Term& term) {
  using Op = Term::Op;
  std::vector<Term> terms;
  const auto copy = [&]() -> Term& { return terms.emplace_back(term); };
  if (term.op == Op::length || term.op == Op::count || term.op == Op::number) {
    for (const Bound& bound : nearby_bounds(term.bound)) copy().bound = bound;
  }
  if (term.op == Op::contains || term.op == Op::starts_with || term.op == Op::ends_with) {
    for (const Op op : {Op::contains, Op::starts_with, Op::ends_with}) {
      if (op != term.op) copy().op = op;
    }
    copy().word.assign(term.word.rbegin(), term.word.rend());
  }
  if (term.op == Op::symbol_at) {
    for (const std::int32_t position : {-term.position, term.position - 1, term.position + 1}) {
      if (position != 0) copy().position = position;
    }
  }
  return terms;
}

// A condition dropped, "and" for "or", and the like.
std::vector<Term> changed_structures(const Term& term) {
  using Op = Term::Op;
  std::vector<Term> terms;
  if (term.op == Op::negation || term.op == Op::star || term.op == Op::reverse) {
    terms.push_back(term.operands[0]);
  }
  if (term.op == Op::all || term.op == Op::any) {
    terms.emplace_back(term).op = term.op == Op::all ? Op::any : Op::all;
    for (std::size_t i = 0;
         term.operands.size() > 1 && i < std::min(term.operands.size(), most_variants); ++i) {
      auto& operands = terms.emplace_back(term).operands;
      operands.erase(operands.begin() + static_cast<std::ptrdiff_t>(i));
      if (operands.size() == 1) terms.back() = Term(operands[0]);
    }
  }
  if (term.op == Op::concat) {
    terms.emplace_back(term).operands.assign(term.operands.rbegin(), term.operands.rend());
  }
  return terms;
}

// `slot` is the part of `whole` that is a copy of `part`.
void collect_variants(const Term& part, Term& slot, const Term& whole,
                      std::vector<Variant>& variants) {
  const auto add = [&](const std::vector<Term>& changes, int percent) {
    for (const Term& changed : changes) {
      if (variants.size() == most_variants) break;
      slot = changed;
      variants.push_back({whole, &part, changed, percent});
    }
    slot = part;
  };
  if (variants.size() == most_variants) return;
  add(changed_details(part), credit_for_detail);
  add(changed_structures(part), credit_for_structure);
  for (std::size_t i = 0; i < part.operands.size(); ++i) {
    collect_variants(part.operands[i], slot.operands[i], whole, variants);
  }
}

// Describing such a term would print the answer, or a good part of it.
bool spells_out_answer(const Term& term) {
  return term.op == Term::Op::regex || term.op == Term::Op::automaton ||
         term.op == Term::Op::words || any_of(term.operands, spells_out_answer);
}

std::string variant_message(const Variant& variant, const Exercise& exercise, const char* subject) {
  if (spells_out_answer(*variant.part)) {
    return "This is the right answer to a slightly different task. Read the prompt again, and "
           "check each of its conditions and how they are joined.";
  }
  const std::string read = describe_term(variant.changed, exercise.alphabet);
  const std::string meant = describe_term(*variant.part, exercise.alphabet);
  if (variant.part == &*exercise.language) {
    return fmt::format("{} accepts the words that {}; the exercise asks for those that {}.",
                       subject, read, meant);
  }
  return fmt::format(
      "{} would be right if the exercise spoke of words that {}, but it speaks of those that {}.",
      subject, read, meant);
}

Dfa with_epsilon_flipped(Dfa dfa) {
  for (Symbol symbol = 0; symbol < dfa.symbols; ++symbol) {
    dfa.table.push_back(dfa.next(dfa.start, symbol));
  }
  dfa.accepting.push_back(dfa.accepting[dfa.start] ? 0 : 1);
  dfa.start = dfa.size() - 1;
  return minimize(dfa);
}

Dfa with_two_symbols_swapped(Dfa dfa) {
  for (std::size_t i = 0; i < dfa.table.size(); i += 2) std::swap(dfa.table[i], dfa.table[i + 1]);
  return minimize(dfa);
}

void add_general_misreadings(const Exercise& exercise, const Dfa& target, const Limits& budget,
                             std::vector<Misreading>& list) {
  list.push_back({with_epsilon_flipped(target),
                  Code::only_epsilon,
                  "Only ε is wrong: your answer is right on every other word.",
                  {credit_for_epsilon, "it is wrong only on the empty word"}});
  list.push_back({minimize(complement(target)),
                  Code::complement,
                  "Your answer accepts the complement: exactly the words that it should reject.",
                  {credit_for_structure, "its language is the complement of the right one"}});
  if (target.symbols == 2) {
    const auto& names = exercise.alphabet.names();
    list.push_back(
        {with_two_symbols_swapped(target),
         Code::swapped_symbols,
         fmt::format("Your answer has the roles of {} and {} swapped.", names[0], names[1]),
         {credit_for_structure, "it is right but for two swapped symbols"}});
  }
  if (target.table.size() > largest_varied_table) return;
  try {
    list.push_back({minimal_dfa(reverse(Nfa(target)), budget),
                    Code::reversed,
                    "Your answer accepts the right words, but written backwards.",
                    {credit_for_structure, "its language is the reverse of the right one"}});
  } catch (const LimitReached&) {
    return;  // nobody draws an automaton of that size by mistake
  }
}

void add_term_misreadings(const Exercise& exercise, const Limits& budget,
                          std::vector<Misreading>& list) {
  std::vector<Variant> variants;
  Term whole = *exercise.language;
  collect_variants(*exercise.language, whole, whole, variants);
  for (const Variant& variant : variants) {
    try {
      list.push_back(
          {compile_term(variant.whole, exercise.alphabet, budget),
           Code::misread_task,
           variant_message(variant, exercise, "Your answer"),
           {variant.percent, variant.percent == credit_for_detail
                                 ? "it solves the task with one detail misread"
                                 : "it solves the task with a condition misread or left out"},
           variant_message(variant, exercise, "This")});
    } catch (const LimitReached&) {
      continue;
    }
  }
}

}  // namespace

std::vector<Misreading> list_misreadings(const Exercise& exercise, const Dfa& target,
                                         const Limits& limits) {
  Limits budget = limits;
  budget.states = std::min<std::uint64_t>(limits.states, 300 + 4 * std::uint64_t{target.size()});
  std::vector<Misreading> list;
  if (target.table.size() > largest_misread_table) return list;
  add_general_misreadings(exercise, target, budget, list);
  if (exercise.language && target.table.size() <= largest_varied_table) {
    add_term_misreadings(exercise, budget, list);
  }
  std::erase_if(list, [&](const Misreading& each) { return each.language == target; });
  std::stable_sort(list.begin(), list.end(), [](const Misreading& a, const Misreading& b) {
    return a.credit.percent > b.credit.percent;
  });
  return list;
}

}  // namespace deltahat
