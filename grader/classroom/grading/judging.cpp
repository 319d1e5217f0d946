// Judging many files. Each exercise is compiled once. Identical files are parsed once, and that
// parse both says which exercise they answer and is judged.
#include <fmt/core.h>

#include <map>
#include <optional>
#include <tuple>

#include "grader/base/text.hpp"
#include "grader/catalogue/catalogue.hpp"
#include "grader/classroom/grading/candidate.hpp"
#include "grader/formats/format.hpp"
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
  sort_unique(points);
  return points.size() < fewest_states ? "" : join(points, " ");
}

// Even running out of memory on one answer must not cost the rest of the class.
LimitReached not_judged(const std::exception& error) {
  return {Code::not_judged, "Judging this answer failed ({}).", error.what()};
}

Judgement judge_file(const AnswerFile& file, const Judge& judge) {
  const Exercise& exercise = judge.exercise();
  Judgement judgement;
  try {
    judgement.verdict = judge.judge([&](const ReadContext& context) {
      Answer answer = file.read(context);
      if (const auto* machine = std::get_if<Machine>(&answer.content)) {
        judgement.coordinates = coordinates_of(*machine);
      }
      return answer;
    });
  } catch (const std::exception& error) {
    return {failed_verdict(exercise, not_judged(error))};
  }
  if (exercise.given && judgement.coordinates == coordinates_of(*exercise.given)) {
    judgement.coordinates.clear();
  }
  return judgement;
}

// Of a file's name, the reader uses only the ending.
std::vector<std::vector<Candidate*>> identical_files(
    std::vector<std::vector<Candidate>>& students) {
  std::map<std::tuple<std::string_view, std::string, const Failure*>, std::size_t> numbers;
  std::vector<std::vector<Candidate*>> groups;
  for (std::vector<Candidate>& files : students) {
    for (Candidate& file : files) {
      const Item& item = *file.upload->item;
      const auto [entry, is_new] =
          numbers.try_emplace({item.bytes, ending_of(item.name), item.fault.get()}, groups.size());
      (is_new ? groups.emplace_back() : groups[entry->second]).push_back(&file);
    }
  }
  return groups;
}

}  // namespace

void judge_files(std::vector<std::vector<Candidate>>& students, const ExerciseNames& names,
                 const Limits& limits, const Workers& workers) {
  std::vector<std::optional<Judge>> judges(names.assignment().exercises.size());
  workers.each("Compiling", judges.size(), [&](std::size_t i) {
    const Exercise& exercise = names.assignment().exercises[i];
    in_file(exercise.file, [&] { judges[i].emplace(exercise, limits); });
  });

  // A parse lives no longer than its job, as those of a large class would not fit in memory.
  const auto groups = identical_files(students);
  workers.each("Judging", groups.size(), [&](std::size_t i) {
    const Item& item = *groups[i][0]->upload->item;
    std::shared_ptr<const Failure> fault = item.fault;
    std::optional<AnswerFile> parsed;
    Declaration declared;
    try {
      // What was kept of a file beyond the limits may still name its exercise.
      declared = parsed.emplace(item.bytes, item.name, fault ? Limits{} : limits).declaration();
    } catch (const std::exception& error) {
      fault = std::make_shared<LimitReached>(not_judged(error));
    }
    std::map<std::size_t, std::shared_ptr<const Judgement>> judged;  // by exercise
    for (Candidate* file : groups[i]) {
      if (!file->chosen_by_instructor) find_exercise(*file, declared, names);
      if (!file->exercise) continue;
      const Judge& judge = *judges[*file->exercise];
      auto& judgement = judged[*file->exercise];
      if (!judgement) {
        judgement =
            std::make_shared<Judgement>(fault ? Judgement{failed_verdict(judge.exercise(), *fault)}
                                              : judge_file(*parsed, judge));
      }
      file->judgement = judgement;
    }
  });
}

}  // namespace deltahat::classroom
