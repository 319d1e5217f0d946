// Which exercise each of a student's files is for.
#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/classroom/grading/candidate.hpp"
#include "grader/classroom/names/everyday_words.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

bool has_top_key(std::string_view yaml, std::initializer_list<std::string_view> keys) {
  return any_of(keys, [&](std::string_view key) {
    return yaml.starts_with(key) || yaml.find("\n" + std::string(key)) != std::string_view::npos;
  });
}

// A workspace that is handed in whole has the exercises' own files, under the answers' names.
// It goes by lines, as a spec that quotes a table may be parsed as one.
bool is_spec(std::string_view bytes) {
  if (has_top_key(bytes, {"exercises:"})) return true;
  return has_top_key(bytes, {"kind:"}) && has_top_key(bytes, {"language:", "given:", "sealed:"}) &&
         !has_top_key(bytes, {"exercise:", "transitions:", "regex:"});
}

std::string list_of_ids(const std::vector<std::size_t>& exercises, const ExerciseNames& names) {
  const auto id = [&](std::size_t i) { return names.assignment().exercises[i].id; };
  return english_list(mapped(exercises, id), "or");
}

// Students also write the exercise's title, or the spec's path.
std::optional<std::size_t> exercise_of_key(const std::string& key, const ExerciseNames& names) {
  if (const auto exercise = names.exercise_named(key)) return exercise;
  const Assignment& assignment = names.assignment();
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
    if (plain_words(assignment.exercises[i].title) == plain_words(key)) found.push_back(i);
  }

  if (const auto cut = key.rfind('/'); found.empty() && cut != std::string::npos) {
    return names.exercise_named(key.substr(cut + 1));
  }
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

}  // namespace

void find_exercise(Candidate& file, const Declaration& declared, const ExerciseNames& names) {
  const Upload& upload = *file.upload;
  if (is_spec(upload.item->bytes)) {
    file.refusal = {Code::spec, "It is an exercise's own file, not an answer."};
    return;
  }
  const NameMatch match = names.match(upload.own_path, file.student->name);
  const std::vector<std::size_t>& named = match.exercises;
  if (const std::string& key = declared.exercise; !key.empty()) {
    file.exercise = exercise_of_key(key, names);
    if (!file.exercise) {
      const std::string hint =
          named.empty() ? "" : " Its name suggests " + list_of_ids(named, names) + ".";
      file.refusal = {
          Code::unknown_exercise,
          fmt::format("It says `exercise: {}`, which is not in this assignment.{}", key, hint),
          true, named};
    } else if (named.size() == 1 && named[0] != file.exercise && match.as_copy != file.exercise) {
      file.named_as = named[0];
    }
  } else if (named.size() == 1) {
    file.exercise = named[0];
    if (upload.lms != nullptr && upload.lms->numbers_copies) file.copy_of = match.as_copy;
  } else if (!named.empty()) {
    file.refusal = {Code::ambiguous, "Its name could mean " + list_of_ids(named, names) + ".", true,
                    named};
  } else {
    if (!declared.title.empty()) file.exercise = exercise_of_key(declared.title, names);
    file.refusal = {Code::no_exercise,
                    "Its name matches no exercise, and it has no `exercise:` key.",
                    !is_paperwork(upload.own_path.back())};
    if (upload.item->fault) file.refusal = {Code::unreadable, upload.item->fault->what(), true};
  }
}

// `q1-1.jff` is exercise q1-1, unless it may be what the LMS made of this student's only q1.
void doubt_copies(std::vector<Candidate>& files, const Assignment& assignment) {
  for (Candidate& file : files) {
    const auto is_original = [&](const Candidate& other) {
      return other.exercise == file.copy_of && !other.chosen_by_instructor;
    };
    if (!file.copy_of || any_of(files, is_original)) continue;
    file.refusal = {Code::ambiguous,
                    fmt::format("Its name could mean {}, or a second upload of {}.",
                                assignment.exercises[*file.exercise].id,
                                assignment.exercises[*file.copy_of].id),
                    true,
                    {*file.exercise, *file.copy_of}};
    file.exercise.reset();
  }
}

}  // namespace deltahat::classroom
