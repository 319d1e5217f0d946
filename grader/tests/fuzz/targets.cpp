#include "grader/tests/fuzz/targets.hpp"

#include <stdexcept>
#include <string>

#include "grader/base/text.hpp"
#include "grader/base/utf8.hpp"
#include "grader/classroom/gradebook/roster.hpp"
#include "grader/classroom/input/typed_text.hpp"
#include "grader/classroom/students/pieces.hpp"
#include "grader/engine/compare/equivalence.hpp"
#include "grader/exercise/assignment.hpp"
#include "grader/formats/answer_file.hpp"
#include "grader/formats/att/att.hpp"
#include "grader/formats/csv.hpp"
#include "grader/formats/format.hpp"
#include "grader/formats/latex/homework.hpp"
#include "grader/formats/table/table.hpp"
#include "grader/formats/write.hpp"
#include "grader/judge/judge.hpp"
#include "grader/kinds/kinds.hpp"

namespace deltahat::fuzz {
namespace {

// Small, so that inputs reach them and no run is slow.
constexpr Limits small_limits{.nesting = 20, .alias_nodes = 300, .regex_size = 200, .states = 200};

void promise(bool kept, const std::string& what) {
  if (!kept) throw std::logic_error(what);
}

bool is_utf8(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    const auto decoded = decode_utf8(text, at);
    if (!decoded) return false;
    at += decoded->length;
  }
  return true;
}

void check_finding(const Finding& finding) {
  promise(!finding.message.empty(), "a finding has a message");
  promise(is_utf8(finding.message), "a message is UTF-8: " + name_of(finding.code));
}

// Runs `work`, which may refuse its input.
template <class Work>
void attempt(Work work) {
  try {
    work();
  } catch (const Failure& failure) {
    check_finding(failure.finding);
  }
}

void check_machine(const Machine& machine) {
  const State size = machine.size();
  promise(machine.start < size && machine.accepting.size() == size, "the states are consistent");
  promise(machine.state_sources.size() == size, "each state has a source");
  promise(machine.edge_places.size() == machine.edges.size(), "each move has a place");
  for (const Edge& edge : machine.edges) {
    promise(edge.from < size && edge.to < size &&
                (edge.symbol == epsilon || edge.symbol < machine.alphabet.size()),
            "a move is within the machine");
  }
  for (const std::string& name : machine.names) promise(is_utf8(name), "a name is UTF-8");
}

void check_round_trip(const Machine& machine, const std::string& text) {
  try {
    const Machine back = machine_of(read_answer(text, "", {}), {});
    // An escape can spell an accent apart from its letter, which reading then composes.
    std::vector<Finding> ignored;
    if (decode_text(text, {}, ignored) != text) return;
    promise(back.start == machine.start && back.accepting == machine.accepting &&
                back.nfa().edges() == machine.nfa().edges(),
            "what is written reads back as the same machine:\n" + text);
  } catch (const Failure& failure) {
    std::vector<Finding> ignored;
    promise(decode_text(text, {}, ignored) != text,
            "what is written can be read: " + failure.finding.message + "\n" + text);
  }
}

void check_answer(const Answer& answer) {
  for (const Finding& finding : answer.findings) check_finding(finding);
  const auto* machine = std::get_if<Machine>(&answer.content);
  if (machine == nullptr) {
    machine_of(answer, small_limits);
    return;
  }
  check_machine(*machine);
  const auto& symbols = machine->alphabet.names();
  const bool small =
      machine->size() <= 20 && symbols.size() <= 20 && join(symbols, "").size() <= 30;
  if (!small) return;
  check_round_trip(*machine, write_yaml(*machine));
  check_round_trip(*machine, write_table(*machine));
}

// Half of all inputs are read for an exercise, which changes what labels mean.
ReadContext context_for(std::string_view bytes) {
  return {bytes.size() % 2 == 0 ? Alphabet() : Alphabet({"0", "1", "a"}), RegexSyntax::textbook,
          small_limits};
}

// A repair rewrites whatever notation the text is in.
void check_repair(const std::string& text, RegexSyntax syntax) {
  static const Judge judge = [] {
    std::vector<Finding> findings;
    const char* spec = "{kind: regex, alphabet: [0, 1, a], language: (0+1a)*1}";
    return Judge(read_exercise("fuzzed", read_document(spec, {}, findings), {}), small_limits);
  }();
  Expression expression{text, syntax, {1, 1, 0}, judge.exercise().alphabet};
  const Verdict verdict = judge.judge(Answer{expression});
  for (const Finding& finding : findings_of(verdict)) check_finding(finding);
  if (verdict.repaired_regex.empty()) return;
  expression.text = verdict.repaired_regex;
  promise(judge.judge(Answer{expression}).status != Status::wrong,
          "a repaired expression is right: " + expression.text);
}

void check_expression(const std::string& text, RegexSyntax syntax, Alphabet alphabet) {
  std::vector<Finding> guesses;
  const Regex parsed = parse_regex(text, syntax, alphabet, small_limits, {1, 1, 0}, &guesses);
  for (const Finding& guess : guesses) check_finding(guess);
  const Symbol symbols = alphabet.size();
  const Nfa nfa = regex_to_nfa(parsed, symbols, symbols, small_limits);
  const std::string printed = print_regex(parsed, alphabet);
  const Regex again = parse_regex(printed, RegexSyntax::textbook, alphabet, small_limits);
  promise(alphabet.size() == symbols &&
              !shortest_difference(nfa, regex_to_nfa(again, symbols, symbols, small_limits),
                                   small_limits),
          "a printed expression has the same language: " + printed);
}

}  // namespace

void yaml(std::string_view bytes) {
  promise(is_utf8(AnswerFile(std::string(bytes), "", small_limits).exercise()),
          "an exercise's id is UTF-8");
  attempt([&] {
    std::vector<Finding> findings;
    const Node document = read_document(std::string(bytes), small_limits, findings);
    if (is_assignment(document)) attempt([&] { read_outline(document); });
    attempt([&] { read_exercise("fuzzed", document, small_limits); });
    check_answer(answer_from_document(document, context_for(bytes)));
  });
}

void editors(std::string_view bytes) {
  attempt([&] { check_answer(read_answer(std::string(bytes), "", context_for(bytes))); });
}

void tables(std::string_view bytes) {
  attempt([&] {
    std::vector<Finding> findings;
    const std::string text = decode_text(std::string(bytes), small_limits, findings);
    promise(is_utf8(text), "decoded text is UTF-8");
    attempt([&] { read_csv(text, guess_separator(text)); });
    // Even what they would not recognise must do the readers no harm.
    const AnswerFile file(text, "", small_limits);
    for (const Format& format : all_formats()) {
      if (format.name != "att" && format.name != "table") continue;
      attempt([&] { check_answer(format.read(file, context_for(bytes))); });
    }
  });
}

void documents(std::string_view bytes) {
  const AnswerFile file(std::string(bytes), bytes.size() % 3 == 0 ? "a.tex" : "", small_limits);
  ReadContext context = context_for(bytes);
  context.exercise = "q1";
  promise(is_utf8(file.exercise()), "an exercise's id is UTF-8");
  attempt([&] { check_answer(file.read(context)); });
  attempt([&] {
    for (const MarkedAnswer& answer : marked_answers(file))
      promise(is_utf8(answer.text), "a marked answer is UTF-8");
  });
}

void regex(std::string_view bytes) {
  if (!is_utf8(bytes)) return;
  for (const auto syntax : {RegexSyntax::textbook, RegexSyntax::posix, RegexSyntax::jflap}) {
    attempt([&] { check_expression(std::string(bytes), syntax, context_for(bytes).alphabet); });
  }
}

void repairs(std::string_view bytes) {
  if (is_utf8(bytes)) check_repair(std::string(bytes), static_cast<RegexSyntax>(bytes.size() % 3));
}

void downloads(std::string_view bytes) {
  using namespace classroom;
  static const Assignment assignment = [] {
    std::vector<Finding> ignored;
    Assignment made;
    const Node spec =
        read_document("{kind: regex, alphabet: [0], language: {words: [0]}}", {}, ignored);
    for (const char* id : {"q1", "q2"}) made.exercises.push_back(read_exercise(id, spec, {}));
    return made;
  }();
  attempt([&] { read_roster(std::string(bytes), "", "HW"); });
  if (!is_utf8(bytes)) return;
  promise(is_utf8(read_typed_text(bytes).text), "typed text is UTF-8");
  const std::string name(cut_to(bytes, 200));
  read_label({.name = name, .is_folder = true, .children = {{.name = "timestamp.txt"}}});
  match_number(assignment, name, "", false);
  const auto lines = split(bytes, '\n');
  const auto pieces = pieces_of(bytes, "hw.txt", ExerciseNames(assignment));
  for (const Piece& piece : pieces.value_or(std::vector<Piece>())) {
    const auto own = split(piece.text, '\n');
    for (std::size_t i = 0; i < own.size(); ++i) {
      const std::string_view line = trim(own[i].substr(own[i].starts_with("regex: ") ? 7 : 0));
      promise(line.empty() || lines.at(i).find(line) != line.npos,
              "a piece keeps its lines in place");
    }
  }
}

}  // namespace deltahat::fuzz
