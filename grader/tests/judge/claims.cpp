#include "grader/tests/judge/claims.hpp"

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/engine/minimize.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/run.hpp"
#include "grader/engine/words.hpp"
#include "grader/formats/answer_file.hpp"

namespace deltahat::test {
namespace {

Word joined_words(Word first, const Word& second) {
  append(first, second);
  return first;
}

class ClaimCheck {
 public:
  ClaimCheck(const Exercise& exercise, const Answer& answer)
      : exercise_(exercise),
        nfa_(machine_of(answer, {}).nfa()),
        own_(minimal_dfa(nfa_, {})),
        target_(exercise.language ? compile_term(*exercise.language, exercise.alphabet, {})
                                  : minimal_dfa(exercise.given->nfa(), {})),
        words_(first_words(all_words(exercise.alphabet.size()), 1100)) {}

  bool holds(const Finding& finding) const {
    const auto word = [&](const char* name) { return word_of(text_fact(finding, name)); };
    const auto is_wrong = [&](const Word& w) { return own_.accepts(w) != target_.accepts(w); };
    switch (finding.code) {
      case Code::wrongly_accepted: return is_wrong(word("word")) && own_.accepts(word("word"));
      case Code::wrongly_rejected: return is_wrong(word("word")) && !own_.accepts(word("word"));
      case Code::only_epsilon:
        return always([&](const Word& w) { return is_wrong(w) == w.empty(); });
      case Code::complement: return always(is_wrong);
      case Code::reversed:
        return always([&](const Word& w) {
          return own_.accepts(w) == target_.accepts({w.rbegin(), w.rend()});
        });
      case Code::swapped_symbols:
        return always([&](const Word& w) {
          return own_.accepts(w) ==
                 target_.accepts(mapped(w, [](Symbol each) { return 1 - each; }));
        });
      case Code::state_forgets:
      case Code::treated_alike:
        return confuses(finding, word("first"), word("second"), word("suffix"));
      case Code::prefix_never_accepted:
      case Code::prefix_always_accepted: {
        const bool verdict = finding.code == Code::prefix_always_accepted;
        const Word prefix = word("prefix");
        return text_fact(finding, "example").starts_with(text_fact(finding, "prefix")) &&
               target_.accepts(word("example")) != verdict && always([&](const Word& w) {
                 return own_.accepts(joined_words(prefix, w)) == verdict;
               });
      }
      case Code::never_accepted:
      case Code::always_accepted: {
        const bool verdict = finding.code == Code::always_accepted;
        const Dfa term = term_of(finding);
        return term.accepts(word("example")) && target_.accepts(word("example")) != verdict &&
               always(
                   [&](const Word& w) { return !term.accepts(w) || own_.accepts(w) == verdict; });
      }
      case Code::no_loop:
        return first_words(own_, 5000).back().size() == number_fact(finding, "longest") &&
               first_words(target_, 200).size() == 200;
      case Code::misread_task: return finding.facts.empty() || term_of(finding) == own_;
      case Code::other_language: return term_of(finding) == own_;
      case Code::wrong_exactly_on:
      case Code::wrong_only_on: {
        const Dfa term = term_of(finding);
        const bool exactly = finding.code == Code::wrong_exactly_on;
        return always([&](const Word& w) {
          return is_wrong(w) == term.accepts(w) || (!exactly && !is_wrong(w));
        });
      }
      default: return finding.facts.empty() || finding.code == Code::repair_place;
    }
  }

 private:
  template <class Test>
  bool always(const Test& test) const {
    return all_of(words_, test);
  }

  Word word_of(const std::string& text) const {
    return mapped(exercise_.alphabet.split_word(text),
                  [&](const std::string& name) { return exercise_.alphabet.find(name).value(); });
  }

  Dfa term_of(const Finding& finding) const {
    std::vector<Finding> ignored;
    const Node node = read_document(text_fact(finding, "term"), {}, ignored);
    Dfa term = compile_term(read_term(node, exercise_.read_context({})), exercise_.alphabet, {});
    CHECK(term != target_);
    return term;
  }

  bool confuses(const Finding& finding, const Word& first, const Word& second,
                const Word& suffix) const {
    if (finding.message.ends_with("cannot be enough.")) {
      const auto live = live_states(Nfa(target_));
      CHECK(number_fact(finding, "too_few_states") == nfa_.size());
      CHECK(nfa_.size() < std::count(live.begin(), live.end(), 1));
    }
    const bool alike = finding.code == Code::state_forgets
                           ? trace(nfa_, first).back() == trace(nfa_, second).back()
                           : own_.run(own_.start, first) == own_.run(own_.start, second);
    return alike && target_.accepts(joined_words(first, suffix)) &&
           !target_.accepts(joined_words(second, suffix));
  }

  const Exercise& exercise_;
  Nfa nfa_;
  Dfa own_, target_;
  std::vector<Word> words_;
};

}  // namespace

void check_claims(const Judge& judge, const Answer& answer, const Verdict& verdict) {
  const ClaimCheck check(judge.exercise(), answer);
  for (const Finding& finding : findings_of(verdict)) {
    CHECK_MESSAGE(check.holds(finding), finding.message);
  }
  Answer repaired = answer;
  if (verdict.repair) {
    repaired.content = edited(std::get<Machine>(answer.content), *verdict.repair);
  } else if (!verdict.repaired_regex.empty()) {
    std::get<Expression>(repaired.content).text = verdict.repaired_regex;
  } else {
    return;
  }
  CHECK(judge.judge(repaired).status == Status::correct);
}

bool is_explained(const Verdict& verdict) {
  return any_of(verdict.remarks, [](const Remark& each) { return each.level == Feedback::full; });
}

}  // namespace deltahat::test
