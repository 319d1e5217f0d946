#include <doctest/doctest.h>

#include "grader/catalogue/catalogue.hpp"
#include "grader/exercise/assignment.hpp"
#include "grader/exercise/statement.hpp"
#include "grader/tests/exercise/specs.hpp"
#include "grader/tests/support/scratch.hpp"
#include "grader/views/spec_text.hpp"

namespace deltahat::test {
namespace {

const std::string ends_in_1 = "kind: dfa\nalphabet: [0, 1]\nlanguage: {ends_with: 1}\n";
const std::string small_nfa = "{start: A, accept: B, transitions: {A: {x: [A, B], ε: B}}}";

Dfa language_of_spec(const Exercise& exercise) {
  return compile_term(*exercise.language, exercise.alphabet, Limits());
}

}  // namespace

TEST_CASE("a spec needs only its kind and what that kind needs") {
  const Exercise exercise = spec_from(ends_in_1);
  CHECK(exercise.points == 10);
  CHECK(exercise.title == "sample");
  CHECK(prompt_of(exercise) == "Design a DFA for the words that end with 1.");
  CHECK(spec_from("kind: determinize\ngiven: " + small_nfa).alphabet.names() ==
        std::vector<std::string>{"x"});
}

TEST_CASE("an alphabet is inferred only where the language cannot depend on it") {
  CHECK(spec_from("kind: nfa\nlanguage: {regex: b*a}").alphabet.names() ==
        std::vector<std::string>{"a", "b"});
  CHECK(refusal_code([] { spec_from("kind: dfa\nlanguage: {contains: 11}"); }) == "missing-key");
}

TEST_CASE("a default prompt does not hand over the expression that is asked for") {
  CHECK(prompt_of(spec_from("kind: regex\nlanguage: {regex: b*a}")).find("b*a") ==
        std::string::npos);
}

TEST_CASE("a faulty spec is refused at its place") {
  const Finding misspelt = refusal_of([] { spec_from(ends_in_1 + "max_state: 2\n"); });
  CHECK(misspelt.place.line == 4);
  CHECK(misspelt.message.find("Did you mean `max_states`?") != std::string::npos);

  const auto code = [](const std::string& text) { return refusal_code([&] { spec_from(text); }); };
  CHECK(code(ends_in_1 + "format: 2\nnovelty: 1") == "newer-format");
  CHECK(code(ends_in_1 + "points: -1") == "expected-number");
  CHECK(code("kind: dfa\nalphabet: 01\nlanguage: {ends_with: 1}") == "ambiguous-alphabet");
  CHECK(code("kind: minimize") == "missing-key");
  CHECK(code("kind: refute\ngiven: " + small_nfa) == "bad-exercise");
  CHECK(code("kind: invariant\nlanguage: x*\ngiven: " + small_nfa) == "bad-exercise");
  CHECK(code("kind: compute\nquestions: [{closure: Z}]\ngiven: " + small_nfa) == "unknown-state");
  CHECK(code("start: A\naccept: A\ntransitions: {}") == "not-an-exercise");
  CHECK(name_of(spec_from(ends_in_1 + "at_least: 3").findings.at(0).code) == "unused-key");
}

TEST_CASE("a state whose name would be two members of a set is refused where sets are asked for") {
  const std::string spec =
      "kind: determinize\ngiven: {start: 'a,b', accept: [], transitions: {'a,b': {0: ['a,b']}}}\n";
  const Finding finding = refusal_of([&] { spec_from(spec); });
  CHECK(name_of(finding.code) == "bad-exercise");
  CHECK(finding.place.line == 2);
  CHECK(refusal_code([&] { spec_from(spec + "steps: false"); }).empty());
}

TEST_CASE("a spec's words are parted as an answer's are") {
  const Exercise exercise =
      spec_from("kind: dfa\nalphabet: [0, 1]\nlanguage: {words: 0 11}\nexamples: {accepted: 0 11}");
  CHECK(exercise.language->words == std::vector<Word>{{0}, {1, 1}});
  CHECK(exercise.accepted_examples == exercise.language->words);
}

TEST_CASE("questions are worded in the book's notation") {
  const Exercise exercise =
      spec_from("kind: compute\ngiven: " + small_nfa +
                "\nquestions: [{closure: [A]}, {delta_hat: {from: B, word: ''}}, {accepts: xx}]");
  CHECK(questions_of(exercise)[0].text == "CL({A})");
  CHECK(questions_of(exercise)[1].text == "δ̂(B, ε)");
  CHECK(questions_of(exercise)[2].text == "Is xx accepted?");
}

TEST_CASE("an assignment names specs by path, by id or from the workbook") {
  const Scratch folder;
  folder.write("q1.yaml", ends_in_1);
  folder.write("part/q2.yaml", ends_in_1 + "points: 3\nfeedback: verdict\n");
  folder.write("assignment.yaml",
               "title: Homework\nlate_penalty: 25%\nfeedback: counterexample\nexercises:\n"
               "  - {id: q1, points: 4, aliases: [first]}\n  - q2\n  - no-11: {points: 2.5}\n");
  const Assignment assignment = load_assignment(folder.path(), Limits());
  CHECK(assignment.late_penalty == 0.25);
  REQUIRE(assignment.exercises.size() == 3);
  const auto listed = [&](const char* id) {
    return find_if(assignment.exercises, [&](const Exercise& each) { return each.id == id; });
  };
  CHECK(listed("q1")->points == 4);
  CHECK(listed("q1")->aliases == std::vector<std::string>{"first"});
  CHECK(listed("q1")->feedback == Feedback::counterexample);
  CHECK(listed("q2")->feedback == Feedback::verdict);
  CHECK(listed("q2")->chapter == "part");
  CHECK(listed("no-11")->points == 2.5);
}

TEST_CASE("an id is never looked for among students' files") {
  const Scratch folder;
  folder.write("homework.yaml", "exercises: [no-11]\n");
  folder.write("Submissions/sample/no-11.yaml", "start: [unclosed\n");
  folder.write("sample/answers/no-11.yaml", "start: [unclosed\n");
  folder.write("sample/exercises/no-11.yaml", ends_in_1);
  CHECK(load_assignment(folder.path() / "homework.yaml", Limits()).exercises.at(0).title ==
        "No two 1s in a row");
}

TEST_CASE("a faulty assignment is refused") {
  const auto code = [](const std::string& text) {
    return refusal_code([&] { read_outline(yaml_tree(text)); });
  };
  CHECK(code("exercises: [q1, more/Q1.yaml]") == "duplicate-exercise");
  CHECK(code("exercises: [q1, {id: q2, aliases: q1}]") == "duplicate-exercise");
  CHECK(code("exercises: []") == "no-exercises");
  CHECK(code("exercises: [q1]\nlate_penalty: 1") == "bad-penalty");
  CHECK(read_outline(yaml_tree("exercises: [q1]\nlate_penalty: 0.1")).late_penalty == 0.1);
}

TEST_CASE("a folder without an assignment holds its specs in natural order") {
  const Scratch folder;
  folder.write("q10.yaml", ends_in_1);
  folder.write("q2.yaml", "kind: dfa\nlanguage: {automaton: machine.yaml}\n");
  folder.write("machine.yaml", "start: A\naccept: A\ntransitions: {A: {x: A}}\n");
  CHECK(open_catalogue(folder.path(), Limits()).ids() == std::vector<std::string>{"q2", "q10"});
}

TEST_CASE("a standalone spec needs no file beside it") {
  const Scratch folder;
  folder.write("m.yaml", "start: A\naccept: B\ntransitions: {A: {x: B}, B: {y: A}}\n");
  const Exercise exercise =
      load_exercise(folder.write("q.yaml",
                                 "kind: refute\ngiven: m.yaml\nlanguage:\n"
                                 "  any:\n    - not: {automaton: m.yaml}\n    - words: x, xyx\n"),
                    Limits());
  const Exercise copy = spec_from(write_document(standalone_spec(exercise)));
  CHECK(language_of_spec(copy) == language_of_spec(exercise));
  CHECK(copy.given->edges == exercise.given->edges);
}

TEST_CASE("each workbook exercise has hints and stars, and survives being written out") {
  const Assignment workbook = open_workbook(Limits()).load_all();
  CHECK(workbook.exercises.size() >= 80);
  for (const Exercise& exercise : workbook.exercises) {
    CAPTURE(exercise.id);
    CHECK(exercise.hints.size() >= 2);
    CHECK(exercise.stars > 0);
    const Exercise copy =
        read_exercise(exercise.id, yaml_tree(write_document(standalone_spec(exercise))), Limits());
    CHECK(starter_text(copy) == starter_text(exercise));
    CHECK(copy.hints == exercise.hints);
    if (exercise.language) CHECK(language_of_spec(copy) == language_of_spec(exercise));
  }
}

}  // namespace deltahat::test
