// Which exercise each of a student's files is for.
#include <fmt/core.h>

#include <set>

#include "grader/base/text.hpp"
#include "grader/classroom/grading/candidate.hpp"
#include "grader/classroom/names/everyday_words.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/classroom/students/pieces.hpp"

namespace deltahat::classroom {
namespace {

std::string list_of_ids(const std::vector<std::size_t>& exercises, const ExerciseNames& names) {
  const auto id = [&](std::size_t i) { return names.assignment().exercises[i].id; };
  return english_list(mapped(exercises, id), "or");
}

void refuse_as_ambiguous(Candidate& file, const std::vector<std::size_t>& exercises,
                         const ExerciseNames& names) {
  file.refusal = {Code::ambiguous, "Its name could mean " + list_of_ids(exercises, names) + ".",
                  true, exercises};
}

// Neither a key nor an id in its name says what it answers.
void find_unnamed(Candidate& file, const std::string& title, const ExerciseNames& names) {
  const Upload& upload = *file.upload;
  const std::string& name = upload.own_path.back();
  file.refusal = {Code::no_exercise, "Its name matches no exercise, and it has no `exercise:` key.",
                  !is_paperwork(name)};
  if (upload.item->fault) file.refusal = {Code::unreadable, upload.item->fault->what(), true};
  if (!title.empty()) file.exercise = names.exercise_of_key(title);
  if (file.exercise || is_paperwork(name)) return;
  const NumberMatch numbered = match_number(names.assignment(), name, file.student->name,
                                            upload.lms != nullptr && upload.lms->numbers_copies);
  if (numbered.exercises.size() > 1) return refuse_as_ambiguous(file, numbered.exercises, names);
  if (!numbered.exercises.empty()) {
    file.exercise = numbered.exercises[0];
  } else if (const auto titled = names.exercises_titled(without_extension(name));
             titled.size() == 1) {
    file.exercise = titled[0];
  } else if (names.assignment().exercises.size() == 1 && !numbered.is_other_question) {
    file.exercise = 0;
    file.by_default = true;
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

// The only exercise gets a file of any name, if the student has no other answer.
void doubt_defaults(std::vector<Candidate>& files) {
  if (none_of(files, &Candidate::by_default)) return;
  const auto is_answer = [](const Candidate& file) {
    return file.exercise && !file.unread && file.judgement->verdict.status != Status::missing;
  };
  std::set<std::string> names;
  for (const Candidate& file : files) {
    if (!is_answer(file)) continue;
    const std::string name = case_folded(file.upload->own_path.back());
    names.insert(file.by_default ? read_copy_name(name).original : "");
  }
  for (Candidate& file : files) {
    if (!file.by_default || (names.size() == 1 && is_answer(file))) continue;
    file.exercise.reset();
    file.unread = file.is_opaque;
  }
}

}  // namespace

void find_exercise(Candidate& file, const Declaration& declared, const ExerciseNames& names) {
  const Upload& upload = *file.upload;
  if (is_spec(upload.item->bytes)) {
    file.refusal = {Code::spec, "It is an exercise's own file, not an answer."};
    return;
  }
  file.exercise = upload.exercise;
  if (file.exercise) return;
  const NameMatch match = names.match(upload.own_path, file.student->name);
  const std::vector<std::size_t>& named = match.exercises;
  if (const std::string& key = declared.exercise; !key.empty()) {
    file.exercise = names.exercise_of_key(key);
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
    refuse_as_ambiguous(file, named, names);
  } else {
    find_unnamed(file, declared.title, names);
  }
}

void doubt_exercises(std::vector<Candidate>& files, const Assignment& assignment) {
  doubt_copies(files, assignment);
  doubt_defaults(files);
}

void Unmatched::describe(const Candidate& candidate) {
  file = candidate.upload->item;
  own_name = candidate.upload->own_path.back();
  is_opaque = candidate.is_opaque;
  unread = candidate.unread;
  is_typed = candidate.upload->is_typed;
  is_answer = has_content_key(file->bytes) || extension_of(own_name) == "jff";
}

}  // namespace deltahat::classroom
