// One student's grades, as the results file of a hosted autograder.
#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <array>

#include "grader/base/text.hpp"
#include "grader/classroom/reports/figures.hpp"
#include "grader/classroom/reports/outputs.hpp"
#include "grader/views/json.hpp"
#include "grader/views/terminal.hpp"

namespace deltahat::classroom {
namespace {

std::string test_name(const Result& result, const Exercise& exercise) {
  const std::string name =
      exercise.title == exercise.id ? exercise.id : exercise.id + ": " + exercise.title;
  return result.awaits_instructor() ? name + " (undecided: needs the instructor)" : name;
}

std::string test_output(const Result& result, const Exercise& exercise, const Limits& limits) {
  std::string text =
      verdict_text(restricted(result.verdict(), exercise.feedback),
                   {std::string(result.path()), source_of(result, limits)}, {}, SIZE_MAX);
  if (result.file == nullptr && result.verdict().status == Status::missing) {
    text += fmt::format("\nHand in a file named {0}.yaml or {0}.jff.\n", exercise.id);
  }
  return text;
}

std::string overall_message(const Grades& grades) {
  const Student& student = grades.students.front();
  std::string text =
      fmt::format("{} of {} points.\n", format_score(student.total), format_score(grades.points()));
  if (const auto undecided = student.undecided(); !undecided.empty()) {
    text += fmt::format(
        "The total is provisional: {} could not be decided. Hand in a single, smaller answer, or "
        "ask your instructor to look.\n",
        english_list(undecided));
  }
  for (const Unmatched& unmatched : student.unmatched) {
    if (unmatched.code == Code::spec || unmatched.code == Code::blank) continue;
    text += fmt::format("Not graded: {}. {}\n", unmatched.file->path, unmatched.reason);
  }
  for (const Finding& finding : grades.findings) {
    text += fmt::format("{}: {}\n", finding.file, finding.message);
  }
  return printable(text);
}

std::string arrival_of(const Result& result) {
  const Verdict& verdict = result.verdict();
  if (verdict.status == Status::missing) return "no answer was found";
  if (result.file == nullptr) return "it is unclear which file counts";
  if (verdict.status != Status::invalid) return result.file->path + " was received";
  return result.file->path + " cannot be read. " + verdict.remarks.at(0).finding.message;
}

// For results that are held back: what arrived, and nothing of how good it is.
std::string receipt_message(const Grades& grades) {
  std::string text = "Your results will be shown later.\n";
  const Student& student = grades.students.front();
  for (const Result& result : student.results) {
    text += result.verdict().exercise + ": " + arrival_of(result) + "\n";
  }
  for (const Unmatched& unmatched : student.unmatched) {
    // The reasons against a file that has an exercise may tell its score.
    if (!contains(std::array{Code::no_exercise, Code::unknown_exercise, Code::unreadable},
                  unmatched.code))
      continue;
    text += fmt::format("Not graded: {}. {}\n", unmatched.file->path, unmatched.reason);
  }
  return printable(text);
}

std::string gradescope_results(const Grades& grades, const Limits& limits) {
  const Student& student = grades.students.front();
  Json json;
  json["score"] = number_json(student.total);
  // Gradescope hides the score along with any test, but not the output.
  const std::string& visibility = grades.assignment->visibility;
  json["output"] = visibility == "visible" ? overall_message(grades) : receipt_message(grades);
  json["output_format"] = "text";
  json["tests"] = Json::array();
  for (std::size_t i = 0; i < student.results.size(); ++i) {
    const Result& result = student.results[i];
    const Exercise& exercise = grades.assignment->exercises[i];
    Json& test = json["tests"].emplace_back();
    test["name"] = test_name(result, exercise);
    test["name_format"] = "text";
    test["number"] = std::to_string(i + 1);
    test["score"] = number_json(result.score());
    test["max_score"] = number_json(exercise.points);
    test["status"] = result.verdict().status == Status::correct ? "passed" : "failed";
    test["output"] = test_output(result, exercise, limits);
    test["output_format"] = "text";
    test["visibility"] = visibility;
    test["extra_data"]["status"] = name_of(result.verdict().status);
  }
  return dump_json(json) + "\n";
}

std::string prairielearn_results(const Grades& grades, const Limits& limits) {
  const Student& student = grades.students.front();
  Json json;
  // A submission in which nothing could be judged costs the student no attempt.
  const bool gradable = any_of(student.results, [](const Result& result) {
    return result.verdict().status == Status::correct || result.verdict().status == Status::wrong;
  });
  Json errors;
  json["gradable"] = gradable;
  json["score"] = grades.points() > 0 ? student.total / grades.points() : 0.0;
  json["message"] = overall_message(grades);
  json["tests"] = Json::array();
  for (std::size_t i = 0; i < student.results.size(); ++i) {
    const Result& result = student.results[i];
    const Exercise& exercise = grades.assignment->exercises[i];
    Json& test = json["tests"].emplace_back();
    test["name"] = test_name(result, exercise);
    test["points"] = number_json(result.score());
    test["max_points"] = number_json(exercise.points);
    test["message"] = test_output(result, exercise, limits);
    if (!gradable) errors.push_back(test["message"]);
  }
  if (!gradable) json["format_errors"] = std::move(errors);
  return dump_json(json) + "\n";
}

}  // namespace

const std::map<std::string, HostResults>& hosts() {
  static const std::map<std::string, HostResults> all{{"gradescope", gradescope_results},
                                                      {"prairielearn", prairielearn_results}};
  return all;
}

}  // namespace deltahat::classroom
