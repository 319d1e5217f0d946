#include "grader/classroom/grading/likeness.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/exercise/statement.hpp"

namespace deltahat::classroom {
namespace {

constexpr std::size_t long_automaton = 10;   // states
constexpr std::size_t long_expression = 40;  // characters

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

// What anybody might call a state of this exercise. `task` is the exercise's words, run together.
bool is_usual_word(std::string_view word, const std::string& task) {
  static const auto usual = split(
      "start init initial begin empty none nothing eps epsilon lambda accept accepted accepting "
      "final end ends ending done found good bad yes not reject dead trap sink fail error even odd "
      "zero zeros one ones two three first second third last seen saw got has read after wait mod "
      "rem state other else more many count carry prefix suffix match with just",
      ' ');
  if (word.size() <= 2 || all_digits(word) || task.find(word) != task.npos) return true;
  // Longer words are not searched, which would take exponential time.
  return word.size() <= 24 && any_of(usual, [&](std::string_view first) {
           return word.starts_with(first) && is_usual_word(word.substr(first.size()), task);
         });
}

bool has_unusual_names(const Machine& machine, const Exercise& exercise) {
  if (machine.size() > 200 ||
      all_of(machine.names, [](const auto& name) { return name.size() <= 3; })) {
    return false;
  }
  std::string task = exercise.title + " " + prompt_of(exercise);
  if (exercise.given) task += " " + join(exercise.given->names, " ");
  task = plain_text(task);
  const std::string symbols = ascii_lower(join(exercise.alphabet.names(), ""));
  const auto is_usual = [&](const std::string& run) {
    return run.find_first_not_of(symbols, run[0] == 'q' || run[0] == 's' ? 1 : 0) == run.npos ||
           is_usual_word(run, task);
  };
  return count_if(machine.names,
                  [&](const auto& name) { return !all_of(runs_of(name), is_usual); }) >= 2;
}

// The same whatever the format, and the order of the rows.
std::string named_structure(const Machine& machine) {
  std::vector<std::string> facts{"start " + machine.names[machine.start]};
  for (const std::string& name : machine.accepting_names()) facts.push_back("accept " + name);
  for (const Edge& edge : machine.edges) {
    facts.push_back(fmt::format("{} {} {}", machine.names[edge.from],
                                machine.alphabet.name(edge.symbol), machine.names[edge.to]));
  }
  sort_unique(facts);
  return join(facts, "\n");
}

}  // namespace

void note_likeness(const Answer& answer, const Exercise& exercise, Judgement& judgement) {
  if (const auto* expression = std::get_if<Expression>(&answer.content)) {
    judgement.is_long = count_code_points(expression->text) >= long_expression;
  }
  judgement.is_long |= answer.explanation.size() >= long_expression;
  const auto* machine = std::get_if<Machine>(&answer.content);
  if (machine == nullptr) return;
  judgement.coordinates = coordinates_of(*machine);
  if (exercise.given && judgement.coordinates == coordinates_of(*exercise.given)) {
    judgement.coordinates.clear();
  }
  judgement.is_long |= !exercise.given && machine->size() >= long_automaton;
  if (has_unusual_names(*machine, exercise)) judgement.unusual_names = named_structure(*machine);
}

}  // namespace deltahat::classroom
