// What a kind's record promises, and what a new one gets for nothing.
#include <nlohmann/json.hpp>

#include <set>

#include "grader/catalogue/catalogue.hpp"
#include "grader/exercise/notation/words.hpp"
#include "grader/formats/answer_file.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/tests/judge/judging.hpp"
#include "grader/views/json.hpp"
#include "grader/views/spec_text.hpp"

namespace deltahat::test {
namespace {

// With a spec key and an answer key that nothing else knows.
const Kind long_word_kind{
    .name = "long-word",
    .needs = {"language", "longer_than"},
    .state = [](const Fields& spec, const Exercise&) -> Brief {
      return {"Find a long word.",
              WordsShape{{{"found", "Your word", 1, true}}},
              {},
              *spec.count("longer_than", 0)};
    },
    .audit = [](Audit& audit) { audit.add("longer_than", Warning(Code::nothing_to_do, "Easy.")); },
    .judge = +[](const Task& task, const Values& values) -> Outcome {
      const Word word = read_word(*values.find("found"), task.exercise.alphabet);
      const auto least = std::any_cast<std::uint32_t>(task.exercise.brief.details);
      return {task.target->accepts(word) && word.size() > least ? Status::correct : Status::wrong};
    }};

Exercise long_word(const std::string& keys) {
  std::vector<Finding> findings;
  const Node spec = read_document(with(no_11, "dfa", "long-word") + keys, {}, findings);
  return read_exercise("task", spec, {}, {}, {long_word_kind});
}

}  // namespace

TEST_CASE("a record is all that a kind needs to be stated, started, audited and judged") {
  CHECK_THROWS_WITH_AS(long_word(""), doctest::Contains("longer_than"), InputError);
  const Exercise exercise = long_word("longer_than: 3\n");
  CHECK(statement_text(exercise, "").starts_with("Find a long word."));
  CHECK(exercise_json(exercise)["shape"]["lists"][0]["key"] == "found");
  CHECK(audit(exercise, {}).at(0).place.line == 4);

  const std::string starter = starter_text(exercise);
  CHECK(judged(exercise, starter).status == Status::missing);
  CHECK(judged(exercise, with(starter, "found:", "found: 0100")).status == Status::correct);
  CHECK(judged(exercise, "found: 010").status == Status::wrong);
  CHECK(remark(judged(exercise, "fuond: 0"), "unknown-key").message.ends_with("mean `found`?"));
  CHECK(codes(judged(exercise, no_11_dfa)) == "wrong-shape");
}

TEST_CASE("the workbook sets every kind, and each judge takes the shape that is asked for") {
  std::set<const Kind*> set;
  for (const Exercise& exercise : open_workbook({}).load_all().exercises) {
    set.insert(exercise.kind);
    const auto& judge = exercise.kind->judge;
    INFO(exercise.id);
    CHECK(std::holds_alternative<Judging<Machine>>(judge) == !!exercise.asks_for<AutomatonShape>());
    CHECK(std::holds_alternative<Judging<Values>>(judge) == !exercise.value_keys().empty());
  }
  CHECK(set.size() == all_kinds().size());
}

}  // namespace deltahat::test
