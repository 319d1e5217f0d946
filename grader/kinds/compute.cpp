// The kind compute: closures, δ̂ and acceptance, worked out by the chapters' definitions.
#include <fmt/core.h>

#include <set>
#include <variant>

#include "grader/base/ranges.hpp"
#include "grader/exercise/notation/replies.hpp"
#include "grader/exercise/notation/words.hpp"
#include "grader/judge/diagnosis/slip.hpp"
#include "grader/judge/kind.hpp"
#include "grader/judge/wording.hpp"

namespace deltahat {
namespace {

struct Problem : Question {
  StateSet states;  // of `given`: the closure's argument, or where δ̂ starts
  Word word;
};

const std::vector<Problem>& problems_of(const Exercise& exercise) {
  return std::any_cast<const std::vector<Problem>&>(exercise.brief.details);
}

// Nothing where the text is not a value of the kind that the question has.
using Value = std::optional<std::variant<bool, book::States>>;

class Computation {
 public:
  Computation(const Task& task, const book::Enfa& given, const Problem& question)
      : exercise_(task.exercise),
        given_(given),
        question_(question),
        deterministic_(task.given->is_deterministic()) {
    from_ = names_of(*exercise_.given, question.states);
    sets_.push_back(book::closure(given, from_));
    for (const Symbol symbol : question.word) {
      const book::States moved = book::step(given, sets_.back(), exercise_.alphabet.name(symbol));
      sets_.push_back(book::closure(given, moved));
    }
  }

  Value right_value() const {
    if (question_.takes_yes_or_no) return book::meets(sets_.back(), given_.accepting);
    return sets_.back();
  }

  // The working up to the last step, which is left to the student, and what went wrong in that.
  void explain(const Value& written, Outcome& outcome) const {
    auto stops = mapped(sets_, [&](const book::States& set) { return show(set); });
    if (question_.takes_yes_or_no) {
      outcome
          .add(Feedback::full,
               Note(Code::accepting_rule,
                    deterministic_
                        ? "A word is accepted when the state that it ends in is accepting."
                        : "A word is accepted when an accepting state is among those that it ends "
                          "in."))
          .detail = path_lines(stops, exercise_.alphabet, question_.word, "");
      return;
    }
    Slip slip = slip_in(std::get<book::States>(*written));
    if (deterministic_ && !question_.word.empty() && slip.code != Code::not_a_state) {
      slip = {Code::last_step,
              "Check your working against this, one symbol at a time, and take the last step."};
    } else if (question_.word.size() > 1 && slip.code != Code::not_a_state) {
      slip.message = "Check your working against this. In the last step: " + slip.message;
    }
    Finding& finding = outcome.add(Feedback::full, Note(slip.code, slip.message));
    stops.back() = "?";
    if (stops.size() > 1)
      finding.detail = path_lines(stops, exercise_.alphabet, question_.word, "");
  }

  // A DFA is in a state, not in a set.
  std::string show(const book::States& set) const {
    const bool single = deterministic_ && question_.type != "closure";
    return single && set.size() == 1 ? *set.begin() : show_set(set);
  }

 private:
  Slip slip_in(const book::States& written) const {
    if (question_.word.empty()) return closure_slip(given_, from_, written);
    return move_slip(given_, sets_[sets_.size() - 2],
                     exercise_.alphabet.name(question_.word.back()), true, written);
  }

  const Exercise& exercise_;
  const book::Enfa& given_;
  const Problem& question_;
  bool deterministic_;
  book::States from_;
  std::vector<book::States> sets_;  // δ̂ on each prefix of the word
};

void report_value(const Exercise& exercise, std::size_t index, const Node& node,
                  const Value& written, const Computation& computation, Outcome& outcome) {
  const auto& question = problems_of(exercise)[index];
  const std::string label = fmt::format("Question {}", index + 1);
  if (node.is_empty()) {
    outcome.add(Feedback::verdict,
                Error(Code::unanswered, "{} has no answer yet: {}", label, question.text));
    return;
  }
  if (!written) {
    outcome.add(Feedback::verdict,
                Error(Code::expected_yes_or_no, own_place(node), label + " takes yes or no."));
    return;
  }
  const auto* set = std::get_if<book::States>(&*written);
  outcome.add(
      Feedback::counterexample,
      Error(Code::wrong_value, own_place(node),
            set ? fmt::format("{}: {} is not {}.", label, question.text, computation.show(*set))
                : fmt::format("{}: the automaton {} {}.", label,
                              std::get<bool>(*written) ? "rejects" : "accepts",
                              word_phrase(exercise.alphabet, question.word))));
  computation.explain(written, outcome);
}

// One reply to everything, or ∅ for each set and one reply to the rest, is right only by chance.
bool is_blanket_answer(const std::vector<Node>& answers, const std::vector<Value>& written) {
  const auto same_text = [&](const Node& node) {
    return node.is_scalar() && node.text == answers[0].text;
  };
  std::set<Value> replies(written.begin(), written.end());
  replies.erase(book::States{});
  const auto is_set = [](const Value& value) { return value && value->index() == 1; };
  return written.size() > 1 &&
         (all_of(answers, same_text) || (replies.size() <= 1 && none_of(replies, is_set)));
}

Outcome judge_compute(const Task& task, const Values& values) {
  const Exercise& exercise = task.exercise;
  const std::vector<Node> answers = answers_by_question(*values.find("answers"), exercise);
  if (all_of(answers, &Node::is_empty)) return {Status::missing};
  const book::Enfa given = as_textbook(*exercise.given);
  const SetReader reader(*exercise.given);

  Outcome outcome;
  std::vector<Value> written;
  std::uint64_t right = 0;
  for (const Problem& question : problems_of(exercise)) {
    const Node& node = answers[written.size()];
    const Computation computation(task, given, question);
    Value& value = written.emplace_back();
    if (!node.is_empty()) {
      value = question.takes_yes_or_no ? Value(read_yes_or_no(node)) : Value(reader.read(node));
    }
    if (value == computation.right_value()) {
      ++right;
      continue;
    }
    report_value(exercise, written.size() - 1, node, value, computation, outcome);
  }
  if (right == written.size()) return {Status::correct};

  outcome.credit = is_blanket_answer(answers, written)
                       ? no_credit("one reply, given alone or throughout, may be right by chance")
                       : share_credit(right, written.size(),
                                      fmt::format("it answers {} of {} rightly", right,
                                                  counted(written.size(), "question")));
  return outcome;
}

StateSet given_states(const Node& list, const Machine& given) {
  std::set<State> states;
  for (const Node& name : read_list(list)) states.insert(given_state(name, given));
  return {states.begin(), states.end()};
}

Problem read_problem(const Node& node, const Machine& given) {
  const Fields fields(node, "a question", {"closure", "delta_hat", "accepts"});
  if (node.entries.size() != 1) {
    throw InputError(Code::bad_question, node.place,
                     "A question is one of `closure`, `delta_hat` and `accepts`.");
  }
  if (const Node* list = fields.find("closure")) {
    const StateSet states = given_states(*list, given);
    return {{"CL(" + given.show(states) + ")", "closure"}, states};
  }
  if (const Node* written = fields.find("accepts")) {
    const Word word = read_word(*written, given.alphabet);
    return {
        {"Is " + given.alphabet.show(word) + " accepted?", "accepts", true}, {given.start}, word};
  }
  const Fields call(fields.require("delta_hat"), "`delta_hat`", {"from", "word"});
  const Node* list = call.find("from");
  const StateSet from = list != nullptr ? given_states(*list, given) : StateSet{given.start};
  const Word word = read_word(call.require("word"), given.alphabet);
  const std::string shown = from.size() == 1 ? given.names[from[0]] : given.show(from);
  return {{fmt::format("δ̂({}, {})", shown, given.alphabet.show(word)), "delta_hat"}, from, word};
}

Brief state_compute(const Fields& spec, const Exercise& exercise) {
  const Node& list = spec.require("questions");
  std::vector<Problem> problems;
  for (const Node& item : read_list(list)) problems.push_back(read_problem(item, *exercise.given));
  if (problems.empty()) {
    throw InputError(Code::bad_question, list.place, "`questions` needs at least one question.");
  }
  if (!exercise.given->nfa().is_deterministic()) require_names_fit_for_sets(spec, *exercise.given);
  return {"Work out each value for the given automaton.",
          QuestionsShape{{problems.begin(), problems.end()}},
          {},
          problems};
}

}  // namespace

extern const Kind compute_kind{.name = "compute",
                               .needs = {"given", "questions"},
                               .state = state_compute,
                               .judge = judge_compute};

}  // namespace deltahat
