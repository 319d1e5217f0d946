#include "grader/classroom/handout/packing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <random>

#include "grader/base/text.hpp"
#include "grader/catalogue/catalogue.hpp"
#include "grader/engine/operations.hpp"
#include "grader/engine/words.hpp"
#include "grader/exercise/fields.hpp"
#include "grader/formats/write.hpp"
#include "grader/judge/seal.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/views/spec_text.hpp"
#include "grader/views/templates.hpp"

namespace deltahat::classroom {
namespace {

constexpr std::size_t sample_words = 4;

bool is_design(const Exercise& exercise) { return exercise.kind->takes("sealed"); }

void remove_keys(Node& spec, std::initializer_list<std::string_view> keys) {
  std::erase_if(spec.entries, [&](const Entry& entry) {
    return std::ranges::count(keys, plain_key(entry.key.text)) != 0;
  });
}

std::string fresh_salt() {
  std::random_device random;
  return fmt::format("{:08x}{:08x}{:08x}{:08x}", random(), random(), random(), random());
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
  const std::string salt = fresh_salt();
  Node seal{.type = Node::Type::map};
  seal.entries.push_back({Node::scalar("salt"), Node::scalar(salt)});
  seal.entries.push_back({Node::scalar("hash"), Node::scalar(seal_hash(language, salt))});
  remove_keys(exercise.spec, {"language", "sealed"});
  exercise.spec.entries.push_back({Node::scalar("sealed"), std::move(seal)});
}

// Whether the language is written in the very form that the student must find.
bool spells_an_answer(const Exercise& exercise) {
  const Term::Op form =
      exercise.asks_for<ExpressionShape>() ? Term::Op::regex : Term::Op::automaton;
  return exercise.language->op == form;
}

}  // namespace

std::vector<NamedFile> exercise_files(const Assignment& assignment) {
  std::string outline = fmt::format("format: 1\ntitle: {}\nfeedback: {}\n",
                                    yaml_scalar(assignment.title), name_of(assignment.feedback));
  if (assignment.late_penalty > 0) {
    outline += fmt::format("late_penalty: {}%\n", format_score(assignment.late_penalty * 100));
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

Assignment students_copy(const Assignment& assignment, bool sealed, const Limits& limits,
                         std::vector<Finding>& findings) {
  Assignment copy = assignment;
  for (Exercise& exercise : copy.exercises) {
    const auto warn = [&](Code code, std::string message) {
      findings.push_back({code, Severity::warning, std::move(message), {}, exercise.file});
    };
    if (exercise.feedback < Feedback::full) remove_keys(exercise.spec, {"hints", "hint"});
    if (is_design(exercise) && exercise.language && sealed) {
      in_file(exercise.file, [&] { seal_language(exercise, limits); });
      if (exercise.prompt.empty()) {
        warn(Code::sealed_without_prompt,
             fmt::format("`{}` has no `prompt`, and its language is sealed, so nothing tells "
                         "students what to design.",
                         exercise.id));
      }
    } else if (is_design(exercise) && exercise.language && spells_an_answer(exercise)) {
      warn(Code::language_is_an_answer,
           fmt::format("The `language` of `{}` is itself an answer, and students can read it in "
                       "their copy. --sealed hides it.",
                       exercise.id));
    }
    // Read again, so that the starter and the sheet can show only what the spec still holds.
    exercise = in_file(exercise.file, [&] {
      return read_exercise(exercise.id, standalone_spec(exercise), limits);
    });
  }
  return copy;
}

std::optional<Finding> sealed_copy_warning(const Assignment& assignment) {
  std::vector<std::string> ids;
  for (const Exercise& exercise : assignment.exercises) {
    if (exercise.seal && !exercise.language) ids.push_back(exercise.id);
  }
  if (ids.empty()) return std::nullopt;
  return Finding{Code::sealed_copy, Severity::warning,
                 fmt::format("This is a sealed copy, so a wrong answer to {} gets no partial "
                             "credit. Use your own, unsealed assignment.",
                             english_list(ids, "or"))};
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
