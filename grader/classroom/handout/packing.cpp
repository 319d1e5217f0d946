#include "grader/classroom/handout/packing.hpp"

#include <fmt/core.h>

#include "grader/base/text.hpp"
#include "grader/catalogue/catalogue.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/words.hpp"
#include "grader/exercise/fields.hpp"
#include "grader/formats/write.hpp"
#include "grader/judge/comparison.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/platform/output.hpp"
#include "grader/platform/system.hpp"
#include "grader/views/spec_text.hpp"
#include "grader/views/templates.hpp"

namespace deltahat::classroom {
namespace {

constexpr std::size_t sample_words = 4;

void remove_keys(Node& spec, std::initializer_list<std::string_view> keys) {
  std::erase_if(spec.entries,
                [&](const Entry& entry) { return contains(keys, plain_key(entry.key.text)); });
}

// At most half of a small language, which its samples would otherwise spell out.
std::vector<Word> samples_of(const Dfa& language) {
  std::vector<Word> words = first_words(language, 2 * sample_words);
  words.resize(words.size() / 2);
  return words;
}

void seal_language(Exercise& exercise, const Limits& limits) {
  const Dfa language = compile_term(*exercise.language, exercise.alphabet, limits);
  if (exercise.accepted_examples.empty()) exercise.accepted_examples = samples_of(language);
  if (exercise.rejected_examples.empty()) {
    exercise.rejected_examples = samples_of(complement(language));
  }
  const std::string salt = random_salt();
  Node seal{.type = Node::Type::map};
  seal.entries.push_back({Node::scalar("salt"), Node::scalar(salt)});
  seal.entries.push_back({Node::scalar("hash"), Node::scalar(seal_hash(language, salt))});
  remove_keys(exercise.spec, {"language", "sealed"});
  exercise.spec.entries.push_back({Node::scalar("sealed"), std::move(seal)});
}

Assignment students_copy(const Assignment& assignment, bool sealed, const Limits& limits,
                         std::vector<Finding>& findings) {
  Assignment copy = assignment;
  // It is the host's, and an older program would refuse it.
  copy.visibility = Policies().visibility;
  for (Exercise& exercise : copy.exercises) {
    if (exercise.feedback < Feedback::full) remove_keys(exercise.spec, {"hints", "hint"});
    if (is_design(exercise) && exercise.language && sealed) {
      in_file(exercise.file, [&] { seal_language(exercise, limits); });
      if (exercise.prompt.empty()) {
        findings.push_back(
            Warning(Code::sealed_without_prompt,
                    "`{}` has no `prompt`, and its language is sealed, so nothing tells "
                    "students what to design.",
                    exercise.id)
                .in(exercise.file));
      }
    }
    // Read again, so that the starter and the sheet can show only what the spec still holds.
    exercise = in_file(exercise.file, [&] {
      return read_exercise(exercise.id, standalone_spec(exercise), limits);
    });
  }
  return copy;
}

}  // namespace

bool is_design(const Exercise& exercise) { return exercise.kind->takes("sealed"); }

std::vector<NamedFile> exercise_files(const Assignment& assignment) {
  std::string outline = fmt::format("format: 1\ntitle: {}\nfeedback: {}\n",
                                    yaml_scalar(assignment.title), name_of(assignment.feedback));
  if (assignment.late_penalty > 0) {
    outline += fmt::format("late_penalty: {}%\n", format_score(assignment.late_penalty * 100));
  }
  if (assignment.visibility != Policies().visibility) {
    outline += "visibility: " + assignment.visibility + "\n";
  }
  outline += "exercises:\n";
  std::vector<NamedFile> files;
  for (const Exercise& exercise : assignment.exercises) {
    // An exercise may itself be called "assignment".
    const std::string name = exercise.id + (exercise.id == "assignment" ? ".yml" : ".yaml");
    outline += "  - " + yaml_scalar(name) + "\n";
    files.push_back({"exercises/" + name, write_document(standalone_spec(exercise))});
  }
  files.push_back({"exercises/assignment.yaml", outline});
  return files;
}

Handout write_handout(const Assignment& assignment, const std::filesystem::path& folder,
                      bool sealed, bool with_pdf, const Limits& limits) {
  Handout handout{.findings = assignment.findings};
  const Assignment copy = students_copy(assignment, sealed, limits, handout.findings);
  append(handout.findings, answers_within_reach(assignment, sealed, limits));
  Output output(folder, Contents::handout);
  const auto write = [&](const std::string& name, std::string_view bytes) {
    output.write(name, bytes);
    handout.files.push_back(folder / name);
  };
  for (const NamedFile& file : exercise_files(copy)) {
    // The folder might be the one that holds the instructor's own specs.
    if (output.is_somebodys_work(file.name)) {
      throw InputError(Code::would_overwrite,
                       "{} is not from an earlier handout, or was edited since, and "
                       "would be lost. Choose another folder, or remove it.",
                       (folder / file.name).string());
    }
    write(file.name, file.bytes);
  }
  for (const Exercise& exercise : copy.exercises) {
    if (const std::string name = "answers/" + exercise.id + ".yaml";
        output.is_somebodys_work(name)) {
      handout.findings.push_back(Warning(
          Code::answer_kept,
          (folder / name).string() +
              " has been edited, so it is kept. Remove it before you hand the folder out."));
    } else {
      write(name, starter_text(exercise));
    }
  }
  write("problems.html", problem_sheet_html(copy, handout.findings));
  std::string pdf;
  try {
    if (with_pdf) pdf = problem_sheet_pdf(copy);
  } catch (const InputError& error) {
    handout.findings.push_back(
        Warning(Code::no_pdf,
                "There is no PDF, but problems.html can be printed. " + error.finding.message));
  }
  handout.has_pdf = !pdf.empty();
  if (handout.has_pdf) write("problems.pdf", pdf);
  append(handout.findings, output.commit());
  return handout;
}

std::optional<Finding> sealed_copy_warning(const Assignment& assignment) {
  std::vector<std::string> ids;
  for (const Exercise& exercise : assignment.exercises) {
    if (exercise.seal && !exercise.language) ids.push_back(exercise.id);
  }
  if (ids.empty()) return std::nullopt;
  return Warning(Code::sealed_copy,
                 "This is a sealed copy, so a wrong answer to {} gets no partial "
                 "credit. Use your own, unsealed assignment.",
                 english_list(ids, "or"));
}

std::string autograder_zip(const Assignment& assignment, std::string program,
                           const Limits& limits) {
  const std::string flags = fmt::format(
      "--max-bytes {} --max-nesting {} --max-alias-nodes {} --max-regex-size {} --max-states {}",
      limits.bytes, limits.nesting, limits.alias_nodes, limits.regex_size, limits.states);
  std::vector<NamedFile> files = exercise_files(assignment);
  files.push_back({"setup.sh", fill_asset("setup.sh"), true});
  files.push_back({"run_autograder", fill_asset("run_autograder.sh", {{"limits", flags}}), true});
  files.push_back({"deltahat", std::move(program), true});
  return write_zip(files);
}

}  // namespace deltahat::classroom
