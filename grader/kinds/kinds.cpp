#include "grader/kinds/kinds.hpp"

#include "grader/base/ranges.hpp"

namespace deltahat {

// clang-format off
DELTAHAT_LIST(Kind, all_kinds,
              dfa_kind,
              nfa_kind,
              enfa_kind,
              regex_kind,
              determinize_kind,
              remove_epsilon_kind,
              minimize_kind,
              compute_kind,
              words_kind,
              invariant_kind,
              lower_bound_kind,
              refute_kind)
// clang-format on

namespace {

// The keys that only some kinds take.
std::vector<std::string_view> keys_of_kinds(const List<Kind>& kinds) {
  std::vector<std::string_view> keys;
  for (const Kind& kind : kinds) {
    for (const auto* own : {&kind.needs, &kind.may_have}) {
      for (const std::string_view key : *own) {
        if (!contains(keys, key)) keys.push_back(key);
      }
    }
  }
  return keys;
}

void check_keys_of_kind(const std::vector<std::string_view>& keys, Fields& spec,
                        Exercise& exercise) {
  const Kind& kind = *exercise.kind;
  const bool sealed = kind.takes("sealed") && spec.find("sealed") != nullptr;
  for (const std::string_view key : kind.needs) {
    if (spec.find(key) != nullptr || (sealed && key == "language")) continue;
    throw InputError(Code::missing_key, spec.key_place("kind"),
                     "`{}:` is missing, and an exercise of kind `{}` needs it.", key, kind.name);
  }
  for (const std::string_view key : keys) {
    // Any exercise may show an automaton.
    if (spec.find(key) == nullptr || kind.takes(key) || key == "given") continue;
    exercise.findings.push_back(Warning(Code::unused_key, spec.key_place(key),
                                        "`{}` has no effect in an exercise of kind `{}`.", key,
                                        kind.name));
    // `lint` still holds the examples to a language.
    if (key != "language") spec.drop(std::string(key));
  }
}

}  // namespace

Exercise read_exercise(std::string id, const Node& spec, const Limits& limits,
                       const MachineLoader& load, const List<Kind>& kinds) {
  if (looks_like_answer(spec)) {
    throw InputError(
        Code::not_an_exercise, spec.place,
        "This file is an answer, and an exercise is needed here: a file with `kind:`.");
  }
  check_format(spec);
  const std::vector<std::string_view> own_keys = keys_of_kinds(kinds);
  std::vector<std::string_view> keys{
      "format",     "title",    "kind",     "prompt",       "alphabet",       "points", "stars",
      "hints|hint", "examples", "feedback", "regex_syntax", "partial_credit", "aliases"};
  append(keys, own_keys);
  Fields fields(spec, "an exercise", keys);

  const auto names = mapped(kinds, [](const Kind& kind) { return std::string(kind.name); });
  Exercise exercise{.id = std::move(id), .spec = spec};
  exercise.kind = &kinds[read_choice(fields.require("kind"), "kind", names)].get();
  check_keys_of_kind(own_keys, fields, exercise);
  read_common_keys(fields, limits, load, exercise);
  exercise.brief = exercise.kind->state(fields, exercise);
  return exercise;
}

}  // namespace deltahat
