#include "grader/classroom/reports/regrade.hpp"

#include <nlohmann/json.hpp>

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/views/json.hpp"

namespace deltahat::classroom {
namespace {

// The verdicts are nearly all of the file. They lie four levels down, and only their exercises are
// kept.
bool is_needed(int depth, Json::parse_event_t event, Json& parsed) {
  return depth < 5 || (depth == 5 && (event != Json::parse_event_t::key || parsed == "exercise"));
}

}  // namespace

bool EarlierResults::are_of(const Assignment& assignment) const {
  const auto is_known = [&](const Exercise& exercise) { return exercises.contains(exercise.id); };
  return plain_text(title) == plain_text(assignment.title) &&
         (exercises.empty() || any_of(assignment.exercises, is_known));
}

std::optional<EarlierResults> read_earlier_results(const std::string& json_text) {
  try {
    const Json results = Json::parse(json_text, is_needed);
    const Json& students = results.at("students");
    if (results.at("format").get<int>() > 1) {
      throw InputError(Code::newer_format,
                       "A newer Deltahat wrote these results. Use it, or choose another folder.");
    }
    // The first release did not write its version.
    EarlierResults earlier{results.at("title"), results.value("version", "1.0.0")};
    for (const Json& student : students) {
      earlier.totals[student.at("id")] = {student.at("name"), student.at("total")};
      if (!earlier.exercises.empty()) continue;
      for (const Json& result : student.at("results"))
        earlier.exercises.insert(result.at("exercise").get<std::string>());
    }
    return earlier;
  } catch (const Json::exception&) {
    return std::nullopt;
  }
}

Finding Regrade::note() const {
  const auto shown = [](std::optional<double> total) {
    return total ? format_score(*total) : "none";
  };
  Finding note = Note(Code::regraded, "Regraded with Deltahat {}{}. {}", DELTAHAT_VERSION,
                      earlier_version == DELTAHAT_VERSION ? "" : ", after " + earlier_version,
                      changes.empty() ? "No total has changed." : "These totals have changed:");
  for (const auto& [person, before, after] : changes) {
    note.detail.push_back(person.shown() + ": " + shown(before) + " → " + shown(after));
  }
  return note;
}

Regrade compare_totals(const EarlierResults& earlier, const Grades& grades) {
  Regrade regrade{earlier.version};
  auto left = earlier.totals;
  for (const Student& student : grades.students) {
    const auto entry = left.extract(student.person.id);
    const auto before = entry ? std::optional(entry.mapped().points) : std::nullopt;
    if (before != student.total)
      regrade.changes.push_back({{student.shown_name, student.person.id}, before, student.total});
  }
  for (const auto& [id, total] : left) regrade.changes.push_back({{total.name, id}, total.points});
  return regrade;
}

}  // namespace deltahat::classroom
