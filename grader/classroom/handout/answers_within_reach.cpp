// Exercises whose answer a student can copy, look up or have worked out.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "grader/base/text.hpp"
#include "grader/catalogue/catalogue.hpp"
#include "grader/classroom/handout/packing.hpp"
#include "grader/judge/comparison.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/views/spec_text.hpp"

namespace deltahat::classroom {
namespace {

// Equal for two exercises with one answer, whatever they are called. It is empty if that is
// unknown.
std::string task_key(const Exercise& exercise, const Limits& limits) {
  if (!is_design(exercise)) {
    Node spec = standalone_spec(exercise);
    std::erase_if(spec.entries, [&](const Entry& entry) {
      return !exercise.kind->takes(plain_key(entry.key.text));
    });
    return write_document(spec);
  }
  try {
    if (!exercise.language) return "";
    return seal_hash(compile_term(*exercise.language, exercise.alphabet, limits), "");
  } catch (const LimitReached&) {
    return "";
  }
}

// `convert` turns an answer of one of the kinds that ask for a language into one of any other.
bool may_share_answer(const Exercise& one, const Exercise& other) {
  return one.alphabet.names() == other.alphabet.names() &&
         (one.kind == other.kind || (is_design(one) && is_design(other)));
}

}  // namespace

std::vector<Finding> answers_within_reach(const Assignment& assignment, bool sealed,
                                          const Limits& limits) {
  const Assignment workbook = open_workbook(Limits()).load_all();
  const Limits quick{.states = std::min<std::uint64_t>(limits.states, 20'000)};
  std::map<const Exercise*, std::string> keys;
  const auto key_of = [&](const Exercise& exercise) -> const std::string& {
    const auto [entry, is_new] = keys.try_emplace(&exercise);
    if (is_new) entry->second = task_key(exercise, quick);
    return entry->second;
  };
  std::vector<Finding> findings;
  std::vector<std::string> published, converted;
  for (const Exercise& exercise : assignment.exercises) {
    const std::string id = "`" + exercise.id + "`";
    const auto twin = find_if(workbook.exercises, [&](const Exercise& other) {
      return may_share_answer(exercise, other) && !key_of(exercise).empty() &&
             key_of(exercise) == key_of(other);
    });
    if (twin != workbook.exercises.end()) {
      published.push_back(twin->id == exercise.id ? id
                                                  : fmt::format("{} (there `{}`)", id, twin->id));
    }
    const bool shown = is_design(exercise) && exercise.language && !sealed;
    const Term::Op asked =
        exercise.asks_for<ExpressionShape>() ? Term::Op::regex : Term::Op::automaton;
    if (shown && exercise.language->op == asked) {
      findings.push_back(Warning(Code::language_is_an_answer,
                                 "The `language` of {} is itself an answer, and students can read "
                                 "it in their copy. --sealed hides it.",
                                 id)
                             .in(exercise.file));
    } else if (exercise.kind->converts_given ||
               (shown && contains(std::array{Term::Op::regex, Term::Op::automaton},
                                  exercise.language->op))) {
      converted.push_back(id);
    }
  }
  if (!published.empty()) {
    findings.push_back(
        Warning(Code::answer_published,
                "The workbook publishes a model answer to {}. Change the language or "
                "the automaton where marks depend on it.",
                english_list(published)));
  }
  if (!converted.empty()) {
    findings.push_back(
        Warning(Code::answer_by_convert,
                "`deltahat convert` works out the answer to {} from what the students' "
                "copy shows.",
                english_list(converted)));
  }
  return findings;
}

}  // namespace deltahat::classroom
