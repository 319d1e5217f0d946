#include "grader/classroom/grading/judging.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <tuple>

#include "grader/base/text.hpp"
#include "grader/catalogue/catalogue.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/formats/read.hpp"
#include "grader/judge/judge.hpp"

namespace deltahat::classroom {
namespace {

// In any order of states, so that renaming them makes no difference.
std::string coordinates_of(const Machine& machine) {
  constexpr std::size_t fewest_states = 3;
  std::vector<std::string> points;
  for (const StateSource& source : machine.state_sources) {
    if (!source.position) continue;
    points.push_back(fmt::format("{},{}", source.position->x, source.position->y));
  }
  std::ranges::sort(points);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  return points.size() < fewest_states ? "" : join(points, " ");
}

Judgement judge_file(const Item& file, const Judge& judge) {
  const Exercise& exercise = judge.exercise();
  if (file.fault) return {failed_verdict(exercise, *file.fault)};
  Judgement judgement;
  try {
    judgement.verdict = judge.judge([&](const ReadContext& context) {
      Answer answer = read_answer(file.bytes, file.name, context);
      if (const auto* machine = std::get_if<Machine>(&answer.content)) {
        judgement.coordinates = coordinates_of(*machine);
      }
      return answer;
    });
  } catch (const std::exception& error) {
    // Even running out of memory on one answer must not cost the rest of the class.
    return {failed_verdict(
        exercise, LimitReached(Code::not_judged,
                               fmt::format("Judging this answer failed ({}).", error.what())))};
  }
  if (exercise.given && judgement.coordinates == coordinates_of(*exercise.given)) {
    judgement.coordinates.clear();
  }
  return judgement;
}

}  // namespace

std::vector<std::shared_ptr<const Judgement>> judge_attempts(const std::vector<Attempt>& attempts,
                                                             const Assignment& assignment,
                                                             const Limits& limits,
                                                             const Workers& workers) {
  std::vector<std::optional<Judge>> judges(assignment.exercises.size());
  workers.each("Compiling", judges.size(), [&](std::size_t i) {
    const Exercise& exercise = assignment.exercises[i];
    in_file(exercise.file, [&] { judges[i].emplace(exercise, limits); });
  });

  // Of a file's name, the reader uses only the extension.
  using Key = std::tuple<std::size_t, std::string_view, std::string, const Item*>;
  std::map<Key, std::size_t> numbers;
  std::vector<const Attempt*> distinct;
  std::vector<std::size_t> number_of_attempt;
  for (const Attempt& attempt : attempts) {
    const Item& file = *attempt.file;
    const Key key{attempt.exercise, file.bytes, extension_of(file.name),
                  file.fault ? &file : nullptr};
    const auto [entry, is_new] = numbers.try_emplace(key, distinct.size());
    if (is_new) distinct.push_back(&attempt);
    number_of_attempt.push_back(entry->second);
  }

  std::vector<std::shared_ptr<const Judgement>> judged(distinct.size());
  workers.each("Judging", distinct.size(), [&](std::size_t i) {
    judged[i] =
        std::make_shared<Judgement>(judge_file(*distinct[i]->file, *judges[distinct[i]->exercise]));
  });
  std::vector<std::shared_ptr<const Judgement>> judgements;
  for (const std::size_t number : number_of_attempt) judgements.push_back(judged[number]);
  return judgements;
}

}  // namespace deltahat::classroom
