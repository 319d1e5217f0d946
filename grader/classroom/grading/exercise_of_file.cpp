#include "grader/classroom/grading/exercise_of_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/classroom/names/everyday_words.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/formats/read.hpp"

namespace deltahat::classroom {
namespace {

bool has_top_key(std::string_view yaml, std::initializer_list<std::string_view> keys) {
  return std::ranges::any_of(keys, [&](std::string_view key) {
    return yaml.starts_with(key) || yaml.find("\n" + std::string(key)) != std::string_view::npos;
  });
}

// A workspace that is handed in whole has the exercises' own files, under the answers' names.
bool is_spec(std::string_view bytes) {
  if (has_top_key(bytes, {"exercises:"})) return true;
  return has_top_key(bytes, {"kind:"}) && has_top_key(bytes, {"language:", "given:", "sealed:"}) &&
         !has_top_key(bytes, {"exercise:", "transitions:", "regex:"});
}

std::string list_of_ids(const std::vector<std::size_t>& exercises, const Assignment& assignment) {
  std::vector<std::string> ids;
  for (const std::size_t exercise : exercises) ids.push_back(assignment.exercises[exercise].id);
  return english_list(ids, "or");
}

Route refused(const Upload& upload, Code code, std::string reason, bool needs_attention,
              std::vector<std::size_t> at_stake = {}) {
  return {&upload, std::nullopt, {code, std::move(reason), needs_attention, std::move(at_stake)}};
}

// Students also write the exercise's title, or the spec's path.
std::optional<std::size_t> exercise_of_key(const std::string& key, const Assignment& assignment,
                                           const ExerciseNames& names) {
  if (const auto exercise = names.exercise_named(key)) return exercise;
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
    if (plain_words(assignment.exercises[i].title) == plain_words(key)) found.push_back(i);
  }

  if (const auto cut = key.rfind('/'); found.empty() && cut != std::string::npos) {
    return names.exercise_named(key.substr(cut + 1));
  }
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

Route route_by_key(const Upload& upload, const std::string& key, const NameMatch& by_name,
                   const Assignment& assignment, const ExerciseNames& names) {
  const auto exercise = exercise_of_key(key, assignment, names);
  if (!exercise) {
    const std::string hint =
        by_name.exercises.empty()
            ? ""
            : fmt::format(" Its name suggests {}.", list_of_ids(by_name.exercises, assignment));
    return refused(
        upload, Code::unknown_exercise,
        fmt::format("It says `exercise: {}`, which is not in this assignment.{}", key, hint), true,
        by_name.exercises);
  }
  Route route{&upload, exercise};
  if (by_name.exercises.size() == 1 && by_name.exercises[0] != *exercise &&
      by_name.as_copy != exercise) {
    route.named_as = by_name.exercises[0];
  }
  return route;
}

Route route_by_name(const Upload& upload, const NameMatch& match, const Assignment& assignment) {
  if (match.exercises.size() == 1) return {&upload, match.exercises[0]};
  if (!match.exercises.empty()) {
    return refused(upload, Code::ambiguous,
                   fmt::format("Its name could mean {}.", list_of_ids(match.exercises, assignment)),
                   true, match.exercises);
  }
  if (upload.item->fault) {
    return refused(upload, Code::unreadable, upload.item->fault->what(), true);
  }
  return refused(upload, Code::no_exercise,
                 "Its name matches no exercise, and it has no `exercise:` key.",
                 !is_paperwork(upload.own_path.back()));
}

}  // namespace

std::vector<Route> route_uploads(const HandIn& hand_in, const Assignment& assignment,
                                 const ExerciseNames& names) {
  std::vector<Route> routes;
  std::vector<std::pair<std::size_t, std::size_t>> maybe_copies;  // a route, and the exercise
  for (const Upload& upload : hand_in.uploads) {
    if (is_spec(upload.item->bytes)) {
      routes.push_back(
          refused(upload, Code::spec, "It is an exercise's own file, not an answer.", false));
      continue;
    }
    const NameMatch match = names.match(upload.own_path, hand_in.person.name);
    const std::string key = declared_exercise(upload.item->bytes);
    if (key.empty() && match.as_copy && upload.lms != nullptr && upload.lms->numbers_copies) {
      maybe_copies.emplace_back(routes.size(), *match.as_copy);
    }
    routes.push_back(key.empty() ? route_by_name(upload, match, assignment)
                                 : route_by_key(upload, key, match, assignment, names));
  }
  // `q1-1.jff` is exercise q1-1, unless it may be what the LMS made of this student's only q1.
  for (const auto& [index, original] : maybe_copies) {
    if (std::ranges::count(routes, std::optional(original), &Route::exercise) != 0) continue;
    Route& route = routes[index];
    route = refused(
        *route.upload, Code::ambiguous,
        fmt::format("Its name could mean {}, or a second upload of {}.",
                    assignment.exercises[*route.exercise].id, assignment.exercises[original].id),
        true, {*route.exercise, original});
  }
  return routes;
}

}  // namespace deltahat::classroom
