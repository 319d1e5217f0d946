#include "grader/judge/assessment.hpp"

#include <algorithm>
#include <utility>

#include "grader/base/ranges.hpp"
#include "grader/engine/operations.hpp"
#include "grader/judge/diagnosis/claims.hpp"
#include "grader/judge/repair/mending.hpp"

namespace deltahat {
namespace {

constexpr int most_for_accepting_all = 25;
constexpr int kept_for_a_finite_list = 25;

// The answer's language over the exercise's alphabet, where it is wrong and can be studied.
struct WrongLanguage {
  Dfa minimal;
  bool has_foreign_words = false;
  const Misreading* misreading = nullptr;

  bool is_everything() const { return minimal.size() == 1 && minimal.accepting[0] != 0; }
};

std::optional<WrongLanguage> wrong_language_of(const Task& task, const Comparison& comparison) {
  if (comparison.same || !comparison.dfa || !task.target) return std::nullopt;
  const Dfa& dfa = *comparison.dfa;
  WrongLanguage own{language_over(dfa, task.exercise.alphabet.size())};
  own.has_foreign_words =
      dfa.symbols > own.minimal.symbols &&
      !confirm_language(Nfa(dfa), widen(own.minimal, dfa.symbols, task.limits), task.side_limits());
  if (own.has_foreign_words || own.minimal.size() == 1) return own;
  const std::vector<Misreading>& misreadings = task.misreadings();
  const auto found =
      find_if(misreadings, [&](const Misreading& each) { return each.language == own.minimal; });
  if (found != misreadings.end()) own.misreading = &*found;
  return own;
}

// What a wrong language earns by itself, whatever machine has it. Counting is skipped where it
// cannot beat `rival`.
Credit language_credit(const Task& task, const std::optional<WrongLanguage>& own, int rival) {
  if (task.exercise.seal) return no_credit("a sealed exercise can only tell right from wrong");
  Credit best = no_credit("its language is wrong, and too large to compare in detail");
  if (!own) return best;
  if (own->minimal.size() == 1) {
    return no_credit(own->is_everything() ? "it accepts every word"
                                          : "it accepts no word over the exercise's alphabet");
  }
  if (own->misreading != nullptr) best = own->misreading->credit;
  if (std::max(best.percent, rival) >= most_for_agreement) return best;
  auto agreement = agreement_credit(own->minimal, *task.target, task.side_limits());
  if (agreement && greatest_length(own->minimal) && !greatest_length(*task.target)) {
    agreement = reduced(*agreement, kept_for_a_finite_list, "it accepts only finitely many words");
  }
  return agreement && agreement->percent >= best.percent ? *agreement : best;
}

// An automaton's traces and repair fill the screen.
Need need_of(const Acceptor& answer, const std::optional<Mending>& mending) {
  if (!mending || answer.expression != nullptr) return Need::thorough;
  return mending->is_its_own_diagnosis ? Need::bare_facts : Need::brief;
}

Claim diagnosis_of(const Suspect& suspect, const WrongLanguage& own, Need need) {
  if (own.has_foreign_words) return std::nullopt;  // the warning about the symbol says why
  if (own.misreading != nullptr) return own.misreading->finding;
  return best_claim(suspect, need);
}

}  // namespace

void assess(const Task& task, const Acceptor& answer, const Comparison& comparison,
            Outcome& outcome) {
  const std::optional<WrongLanguage> own = wrong_language_of(task, comparison);
  const bool accepts_all = own && own->is_everything();
  std::optional<Mending> mending = mend(task, answer, comparison, accepts_all);
  Credit by_edits = mending ? mending->credit : Credit{};
  // An expression may have all of its parts, and a stray star that lets every word through.
  if (accepts_all && !(mending && mending->is_slight)) {
    by_edits = capped(std::move(by_edits), most_for_accepting_all, "it accepts every word");
  }
  outcome.credit = after_deductions(comparison.same ? Credit{100, "its language is right"}
                                                    : language_credit(task, own, by_edits.percent),
                                    answer.deductions);
  if (by_edits.percent > 0 && by_edits.percent >= outcome.credit.percent) {
    outcome.credit = std::move(by_edits);
  }
  if (own) {
    const Suspect suspect{task, answer, *comparison.dfa, own->minimal};
    if (Claim claim = diagnosis_of(suspect, *own, need_of(answer, mending))) {
      outcome.add(Feedback::full, std::move(*claim));
    }
    if (own->misreading != nullptr) outcome.misread_task = own->misreading->for_instructor;
  }
  if (!mending) return;
  outcome.has_slight_repair = mending->is_slight;
  outcome.repair = std::move(mending->edits);
  outcome.repaired_regex = std::move(mending->expression);
  outcome.remarks.push_back({std::move(mending->where), Feedback::full});
}

}  // namespace deltahat
