#include "grader/judge/diagnosis/misreading.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "grader/base/ranges.hpp"
#include "grader/engine/minimize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/exercise/statement.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

constexpr int credit_for_epsilon = 80;
constexpr int credit_for_detail = 60;
constexpr int credit_for_structure = 40;
constexpr std::size_t most_variants = 100;
constexpr std::size_t longest_phrase = 160;
constexpr std::size_t largest_misread_table = 100'000;
constexpr std::size_t largest_varied_table = 4096;

// A term with one part changed.
struct Variant {
  Term whole;
  std::optional<std::size_t> operand;  // of the whole, if the change lies within one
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
                      std::optional<std::size_t> operand, std::vector<Variant>& variants) {
  const auto add = [&](const std::vector<Term>& changes, int percent) {
    for (const Term& changed : changes) {
      if (variants.size() == most_variants) break;
      slot = changed;
      variants.push_back({whole, operand, percent});
    }
    slot = part;
  };
  if (variants.size() == most_variants) return;
  add(changed_details(part), credit_for_detail);
  add(changed_structures(part), credit_for_structure);
  for (std::size_t i = 0; i < part.operands.size(); ++i) {
    collect_variants(part.operands[i], slot.operands[i], whole, operand.value_or(i), variants);
  }
}

// Only then may the spec's term be quoted as the task.
bool prompt_states_term(const Exercise& exercise) {
  return prompt_of(exercise).find(describe_term(*exercise.language, exercise.alphabet)) !=
         std::string::npos;
}

// "the part before `yy`", "part 2 of 3".
std::string piece_name(const Term& concat, std::size_t piece, const Alphabet& alphabet) {
  const std::vector<Term>& pieces = concat.operands;
  if (pieces.size() != 2) return fmt::format("part {} of {}", piece + 1, pieces.size());
  const Term& other = pieces[1 - piece];
  if (other.op != Term::Op::words || other.words.size() != 1) {
    return piece == 0 ? "the first of the two parts" : "the second of the two parts";
  }
  return fmt::format("the part {} {}", piece == 0 ? "before" : "after",
                     word_text(alphabet, other.words[0]));
}

// Sets the two tasks side by side: whole, or the one condition or piece in which they differ.
std::string contrast(const Variant& variant, const Exercise& exercise, const char* subject) {
  using Op = Term::Op;
  const Term& term = *exercise.language;
  const bool by_operand =
      variant.operand && (term.op == Op::all || term.op == Op::any || term.op == Op::concat);
  const auto phrase = [&](const Term& whole) {
    return term_phrase(exercise.alphabet, by_operand ? whole.operands[*variant.operand] : whole);
  };
  if (!by_operand) {
    return fmt::format("{} accepts the words that {}; the exercise asks for those that {}.",
                       subject, phrase(variant.whole), phrase(term));
  }
  const std::string where =
      term.op == Op::concat
          ? ", for " + piece_name(term, *variant.operand, exercise.alphabet) + ", the exercise"
          : " one of the conditions";
  return fmt::format(
      "{} would be right if{} spoke of words that {}, but it speaks of those that {}.", subject,
      where, phrase(variant.whole), phrase(term));
}

// Nothing if it could only quote what the student was never told.
std::optional<Finding> variant_finding(const Variant& variant, const Exercise& exercise,
                                       bool stated) {
  using Op = Term::Op;
  const Term& read = variant.whole;
  Finding finding = Note(Code::misread_task, "");
  if (!uses_any(read, {Op::regex, Op::automaton})) {
    finding.about({{"term", term_text(read, exercise.alphabet)}});
  }
  if (stated) {
    finding.message = contrast(variant, exercise, "Your answer");
    return finding;
  }
  // The rest are seldom how a prompt puts it, and would spell out much of an answer.
  if (uses_any(read, {Op::regex, Op::automaton, Op::words, Op::concat, Op::star}))
    return std::nullopt;
  const std::string phrase = term_phrase(exercise.alphabet, read);
  if (phrase.size() > longest_phrase) return std::nullopt;
  finding.message = fmt::format(
      "Your answer accepts exactly the words that {}. That is close to the task: read it again.",
      phrase);
  return finding;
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
  list.push_back(
      {with_epsilon_flipped(target),
       Note(Code::only_epsilon, "Only ε is wrong: your answer is right on every other word.")
           .about({{"word", ""}}),
       {credit_for_epsilon, "it is wrong only on the empty word"}});
  list.push_back(
      {minimize(complement(target)),
       Note(Code::complement,
            "Your answer accepts the complement: exactly the words that it should reject."),
       {credit_for_structure, "its language is the complement of the right one"}});
  if (target.symbols == 2) {
    const auto& names = exercise.alphabet.names();
    list.push_back({with_two_symbols_swapped(target),
                    Note(Code::swapped_symbols, "Your answer has the roles of {} and {} swapped.",
                         names[0], names[1]),
                    {credit_for_structure, "it is right but for two swapped symbols"}});
  }
  if (target.table.size() > largest_varied_table) return;
  try {
    list.push_back(
        {minimal_dfa(reverse(Nfa(target)), budget),
         Note(Code::reversed, "Your answer accepts the right words, but written backwards."),
         {credit_for_structure, "its language is the reverse of the right one"}});
  } catch (const LimitReached&) {
    return;  // nobody draws an automaton of that size by mistake
  }
}

void add_term_misreadings(const Exercise& exercise, const Limits& budget,
                          std::vector<Misreading>& list) {
  // The language is then for the student to work out, so there is no wording to misread.
  const bool stated = prompt_states_term(exercise);
  if (exercise.given && !stated) return;
  std::vector<Variant> variants;
  Term whole = *exercise.language;
  collect_variants(*exercise.language, whole, whole, std::nullopt, variants);
  const auto first = std::ssize(list);
  for (const Variant& variant : variants) {
    const std::optional<Finding> finding = variant_finding(variant, exercise, stated);
    if (!finding) continue;
    try {
      Dfa language = compile_term(variant.whole, exercise.alphabet, budget);
      // Outer changes come first: a detail that makes its condition needless has left it out.
      const auto is_same = [&](const Misreading& each) { return each.language == language; };
      if (std::any_of(list.begin() + first, list.end(), is_same)) continue;
      list.push_back(
          {std::move(language),
           *finding,
           {variant.percent, variant.percent == credit_for_detail
                                 ? "it solves the task with one detail misread"
                                 : "it solves the task with a condition misread or left out"},
           contrast(variant, exercise, "This")});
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
