#include "grader/tests/judge/judging.hpp"

#include <stdexcept>

#include "grader/base/text.hpp"
#include "grader/formats/answer_file.hpp"
#include "grader/kinds/kinds.hpp"

namespace deltahat::test {

Exercise exercise_from(const std::string& spec) {
  std::vector<Finding> findings;
  return read_exercise("task", read_document(spec, {}, findings), {});
}

Verdict judged(const Exercise& exercise, const std::string& answer, const Limits& limits) {
  return Judge(exercise, limits).judge([&](const ReadContext& context) {
    return read_answer(answer, "answer", context);
  });
}

Verdict judged(const std::string& spec, const std::string& answer, const Limits& limits) {
  return judged(exercise_from(spec), answer, limits);
}

std::string codes(const Verdict& verdict) {
  std::vector<std::string> all;
  for (const Remark& each : verdict.remarks) all.push_back(name_of(each.finding.code));
  return join(all, " ");
}

Finding remark(const Verdict& verdict, std::string_view code) {
  for (const Remark& each : verdict.remarks) {
    if (name_of(each.finding.code) == code) return each.finding;
  }
  FAIL("no ", std::string(code), " among: ", codes(verdict));
  return {};
}

template <class Value>
Value fact_of(const Finding& finding, std::string_view name) {
  const auto fact = find_if(finding.facts, [&](const Fact& each) { return each.name == name; });
  REQUIRE_MESSAGE(fact != finding.facts.end(), "no ", std::string(name), " for: ", finding.message);
  return std::get<Value>(fact->value);
}

std::string text_fact(const Finding& finding, std::string_view name) {
  return fact_of<std::string>(finding, name);
}

std::uint64_t number_fact(const Finding& finding, std::string_view name) {
  return fact_of<std::uint64_t>(finding, name);
}

int changes_of(const Verdict& verdict) {
  if (codes(verdict).find("repair-place") == std::string::npos) return 0;
  return static_cast<int>(number_fact(remark(verdict, "repair-place"), "changes"));
}

std::string repair_text(const Verdict& verdict) {
  std::vector<std::string> all;
  for (const Edit& edit : verdict.repair.value_or(std::vector<Edit>{}))
    all.push_back(describe(edit));
  return join(all, "; ");
}

std::string given(const std::string& automaton) {
  return "given:\n  " + replace_all(trim(automaton), "\n", "\n  ") + "\n";
}

std::string with(const std::string& text, std::string_view from, std::string_view to) {
  if (text.find(from) == std::string::npos || text.find(from) != text.rfind(from)) {
    throw std::invalid_argument(std::string(from) + " is not exactly once in " + text);
  }
  return replace_all(text, from, to);
}

}  // namespace deltahat::test
