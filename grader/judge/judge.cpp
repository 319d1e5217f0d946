#include "grader/judge/judge.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grader/base/ranges.hpp"
#include "grader/judge/by_language.hpp"
#include "grader/judge/form.hpp"
#include "grader/judge/kind.hpp"
#include "grader/judge/repair/canonical.hpp"

namespace deltahat {
namespace {

std::string wanted_lists(const WordsShape& shape) {
  const auto keys = mapped(shape.lists, [](const WordList& list) { return "`" + list.key + ":`"; });
  if (keys.size() == 1 && shape.lists[0].is_single) return "one word, after " + keys[0];
  const char* lists = keys.size() == 1 ? "a list" : keys.size() == 2 ? "two lists" : "lists";
  return fmt::format("{} of words, under {}", lists, english_list(keys));
}

InputError wrong_shape(const Exercise& exercise, std::string_view found, Place place) {
  using Text = std::string;
  const ByShape wanted{
      [](AutomatonShape) {
        return Text("an automaton, with `start:`, `accept:` and `transitions:`");
      },
      [](ExpressionShape) { return Text("a regular expression, after `regex:`"); },
      [](const WordsShape& shape) { return wanted_lists(shape); },
      [](const QuestionsShape&) { return Text("a list of values, under `answers:`"); },
      [](InvariantsShape) { return Text("a language for each state, under `invariants:`"); }};
  return {Code::wrong_shape, place,
          "This file holds {}, but the exercise asks for {}. Is it the answer to "
          "another exercise?",
          found, std::visit(wanted, exercise.brief.shape)};
}

// The kind's own judge, if that takes such content.
template <class Content>
Judging<Content> judge_of(const Task& task, Judging<Content> otherwise) {
  const auto* own = std::get_if<Judging<Content>>(&task.exercise.kind->judge);
  return own != nullptr ? *own : otherwise;
}

Outcome judge_values(const Task& task, const Values& values) {
  for (const std::string& key : task.exercise.value_keys()) {
    if (values.find(key) == nullptr) continue;
    return std::get<Judging<Values>>(task.exercise.kind->judge)(task, values);
  }
  if (values.map.entries.empty()) return {Status::missing};
  const Entry& first = values.map.entries.front();
  throw wrong_shape(task.exercise, "`" + first.key.text + ":`", first.value.place);
}

// Where the task is to change the given automaton, credit starts from what that would earn.
bool is_no_better_than_given(const Task& task, const Outcome& outcome) {
  try {
    const Outcome given = judge_automaton(task, *task.exercise.given);
    const bool same_errors = (outcome.wrongly_accepted || outcome.wrongly_rejected) &&
                             outcome.language_key == given.language_key;
    return given.status == Status::wrong &&
           (same_errors || outcome.credit.percent <= given.credit.percent);
  } catch (const LimitReached&) {
    return false;
  }
}

// Whatever the kind, these show no work.
std::optional<Credit> effortless(const Task& task, const Machine& machine, const Outcome& outcome) {
  if (machine.size() == 1) {
    if (!machine.accepting[0]) return no_credit("it is a single state that accepts nothing");
    if (!first_gap(machine.nfa(), task.exercise.alphabet.size())) {
      return no_credit("it is a single state that accepts everything");
    }
  }
  if (!task.given) return std::nullopt;
  if (same_but_for_names(machine.nfa(), *task.given)) {
    return no_credit("it is the given automaton, unchanged");
  }
  if (!task.exercise.kind->converts_given && is_no_better_than_given(task, outcome)) {
    return no_credit("it is no nearer to a right answer than the given automaton");
  }
  return std::nullopt;
}

Outcome judge_aligned(const Task& task, const Machine& machine) {
  Outcome outcome = judge_of(task, judge_automaton)(task, machine);
  if (outcome.status == Status::wrong) {
    if (auto credit = effortless(task, machine, outcome)) outcome.credit = std::move(*credit);
  }
  warn_of_foreign_symbols(task.exercise, machine, {}, outcome);
  return outcome;
}

Outcome judge_content(const Task& task, const Answer& answer) {
  const Exercise& exercise = task.exercise;
  const bool asks_for_values = !exercise.value_keys().empty();
  if (const auto* values = std::get_if<Values>(&answer.content)) return judge_values(task, *values);
  if (const auto* machine = std::get_if<Machine>(&answer.content)) {
    if (asks_for_values) throw wrong_shape(exercise, "an automaton", machine->start_place);
    if (count_hidden(*machine) > 0) {
      return judge_aligned(task, aligned(with_hidden_states_placed(*machine), exercise.alphabet));
    }
    if (machine->alphabet == exercise.alphabet) return judge_aligned(task, *machine);
    return judge_aligned(task, aligned(*machine, exercise.alphabet));
  }
  if (const auto* expression = std::get_if<Expression>(&answer.content)) {
    if (asks_for_values) throw wrong_shape(exercise, "a regular expression", expression->place);
    return judge_of(task, judge_expression)(task, *expression);
  }
  return {Status::missing};
}

Verdict verdict_of(const Exercise& exercise, Outcome outcome) {
  Verdict verdict = missing_verdict(exercise);
  verdict.status = outcome.status;
  if (outcome.status == Status::correct) {
    verdict.score = exercise.points;
    verdict.credit_reason = "It earns full marks because it is right.";
  } else if (outcome.status != Status::missing) {
    const bool withheld = exercise.all_or_nothing && outcome.status == Status::wrong;
    const Credit credit =
        withheld ? no_credit("this exercise is marked all or nothing") : outcome.credit;
    verdict.score = score_of(credit, exercise.points);
    verdict.credit_reason = sentence_of(credit);
  }
  verdict.wrongly_accepted = std::move(outcome.wrongly_accepted);
  verdict.wrongly_rejected = std::move(outcome.wrongly_rejected);
  verdict.repair = std::move(outcome.repair);
  verdict.repaired_regex = std::move(outcome.repaired_regex);
  verdict.remarks = std::move(outcome.remarks);
  verdict.language_key = std::move(outcome.language_key);
  verdict.misread_task = std::move(outcome.misread_task);
  return verdict;
}

// A warning from the reader, such as a misspelt name, is often the cause of the loose ends that the
// judge notes, so it comes before those. A foreign symbol is reported once.
void add_reading_findings(const std::vector<Finding>& findings, Verdict& verdict) {
  std::vector<Remark>& remarks = verdict.remarks;
  std::erase_if(remarks, [&](const Remark& remark) {
    return remark.finding.severity == Severity::warning &&
           any_of(findings, [&](const Finding& read) { return read.code == remark.finding.code; });
  });
  for (const Finding& finding : findings) remarks.push_back({finding});
  std::stable_partition(remarks.begin(), remarks.end(), [](const Remark& remark) {
    return remark.finding.code != Code::missing_move &&
           remark.finding.code != Code::unreachable_state;
  });
}

}  // namespace

Judge::Judge(Exercise exercise, const Limits& limits)
    : task_(std::make_shared<const Task>(std::move(exercise), limits)) {}

const Exercise& Judge::exercise() const { return task_->exercise; }

Verdict Judge::judge(const Answer& answer) const {
  Verdict verdict;
  try {
    verdict = verdict_of(exercise(), judge_content(*task_, answer));
  } catch (const Failure& failure) {
    verdict = failed_verdict(exercise(), failure);
  }
  add_reading_findings(answer.findings, verdict);
  return verdict;
}

Verdict Judge::judge(const std::function<Answer(const ReadContext&)>& read) const {
  try {
    return judge(read(exercise().read_context(task_->limits)));
  } catch (const Failure& failure) {
    return failed_verdict(exercise(), failure);
  }
}

}  // namespace deltahat
