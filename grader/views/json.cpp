#include "grader/views/json.hpp"

#include <nlohmann/json.hpp>

#include <array>

#include "grader/exercise/statement.hpp"
#include "grader/judge/form.hpp"
#include "grader/judge/kind.hpp"
#include "grader/views/spec_text.hpp"

namespace deltahat {
namespace {

Json known_or_null(std::uint32_t number) { return number == 0 ? Json() : Json(number); }
Json text_or_null(std::string_view text) { return text.empty() ? Json() : Json(text); }

Json word_json(const std::optional<Counterexample>& example) {
  return example ? Json(example->word) : Json();
}

Json trace_json(const std::optional<Counterexample>& example) {
  if (!example) return {};
  return {{"word", example->word}, {"symbols", example->symbols}, {"states", example->states}};
}

Json repair_json(const std::optional<std::vector<Edit>>& repair) {
  if (!repair) return {};
  Json edits = Json::array();
  for (const Edit& edit : *repair) {
    Json& json = edits.emplace_back();
    json["op"] = name_of(edit.op);
    if (edit.op <= Edit::Op::remove) {
      json["from"] = edit.from;
      json["symbol"] = edit.symbol;
      json["to"] = edit.to;
    } else {
      json["state"] = edit.state;
    }
  }
  return edits;
}

Json shape_json(const Shape& shape) {
  const ByShape json{
      [](AutomatonShape automaton) {
        constexpr std::array names{"free", "sets_of_given", "given"};
        return Json{{"type", "automaton"},
                    {"deterministic", automaton.deterministic},
                    {"epsilon_moves", automaton.epsilon_moves},
                    {"names", names[static_cast<std::size_t>(automaton.names)]},
                    {"starts_from_given", automaton.starts_from_given}};
      },
      [](ExpressionShape) {
        return Json{{"type", "expression"}};
      },
      [](const WordsShape& words) {
        Json lists = Json::array();
        for (const auto& [key, title, count, single] : words.lists) {
          lists.push_back({{"key", key}, {"title", title}, {"count", count}, {"single", single}});
        }
        return Json{{"type", "words"}, {"lists", lists}};
      },
      [](const QuestionsShape& asked) {
        Json questions = Json::array();
        for (const Question& each : asked.questions) {
          questions.push_back({{"text", each.text}, {"yes_or_no", each.takes_yes_or_no}});
        }
        return Json{{"type", "questions"}, {"questions", questions}};
      },
      [](InvariantsShape) {
        return Json{{"type", "invariants"}};
      }};
  return std::visit(json, shape);
}

std::uint32_t words_wanted(const Exercise& exercise, std::string_view key) {
  if (const auto* shape = exercise.asks_for<WordsShape>()) {
    for (const WordList& list : shape->lists) {
      if (list.key == key) return list.count;
    }
  }
  return 0;
}

}  // namespace

Json number_json(double number) {
  const bool whole = number < 1e15 && number == static_cast<double>(std::int64_t(number));
  return whole ? Json(std::int64_t(number)) : Json(number);
}

Json findings_json(const std::vector<Finding>& findings, std::string_view file) {
  Json list = Json::array();
  for (const Finding& finding : findings) {
    Json& json = list.emplace_back();
    json["code"] = name_of(finding.code);
    json["severity"] = name_of(finding.severity);
    json["message"] = finding.message;
    json["file"] = text_or_null(finding.file.empty() ? file : finding.file);
    json["line"] = known_or_null(finding.place.line);
    json["column"] = known_or_null(finding.place.column);
    if (!finding.pointer.empty()) json["pointer"] = finding.pointer;
    if (!finding.detail.empty()) json["detail"] = finding.detail;
    for (const Fact& fact : finding.facts) {
      json["facts"][fact.name] =
          std::visit([](const auto& value) { return Json(value); }, fact.value);
    }
  }
  return list;
}

Json verdict_json(const Verdict& verdict, std::string_view file) {
  Json json;
  json["exercise"] = verdict.exercise;
  json["status"] = name_of(verdict.status);
  json["score"] = number_json(verdict.score);
  json["points"] = number_json(verdict.points);
  json["credit_reason"] = text_or_null(verdict.credit_reason);
  json["wrongly_accepted"] = word_json(verdict.wrongly_accepted);
  json["wrongly_rejected"] = word_json(verdict.wrongly_rejected);
  json["traces"]["wrongly_accepted"] = trace_json(verdict.wrongly_accepted);
  json["traces"]["wrongly_rejected"] = trace_json(verdict.wrongly_rejected);
  json["repair"] = repair_json(verdict.repair);
  json["repaired_regex"] = text_or_null(verdict.repaired_regex);
  json["findings"] = findings_json(findings_of(verdict), file);
  return json;
}

Json machine_json(const Machine& machine) {
  Json transitions = Json::array();
  for (const Edge& edge : machine.edges) {
    transitions.push_back(std::vector<std::string>{
        machine.names[edge.from], machine.alphabet.name(edge.symbol), machine.names[edge.to]});
  }
  Json json;
  json["alphabet"] = machine.alphabet.names();
  json["states"] = machine.names;
  json["start"] = machine.names[machine.start];
  json["accept"] = machine.accepting_names();
  json["transitions"] = std::move(transitions);
  return json;
}

Json exercise_json(const Exercise& exercise) {
  Json json;
  json["exercise"] = exercise.id;
  json["title"] = exercise.title;
  json["kind"] = exercise.kind->name;
  json["shape"] = shape_json(exercise.brief.shape);
  json["stars"] = exercise.stars;
  json["points"] = number_json(exercise.points);
  json["chapter"] = exercise.chapter;
  json["prompt"] = prompt_of(exercise);
  json["rules"] = rules_of(exercise);
  json["questions"] = mapped(questions_of(exercise), &Question::text);
  json["question_types"] = mapped(questions_of(exercise), &Question::type);
  json["steps"] = !exercise.kind->takes("steps") || asks_for_steps(exercise);
  json["alphabet"] = exercise.alphabet.names();
  json["given"] = exercise.given ? machine_json(*exercise.given) : Json();
  json["starter"] = starter_text(exercise);
  json["hint_count"] = exercise.hints.size();
  json["feedback"] = name_of(exercise.feedback);
  json["accepted"] = words_wanted(exercise, "accepted");
  json["rejected"] = words_wanted(exercise, "rejected");
  json["at_least"] = words_wanted(exercise, "words");
  json["regex_syntax"] = exercise.regex_syntax == RegexSyntax::posix ? "posix" : "textbook";
  return json;
}

std::string dump_json(const Json& json, int indent) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace deltahat
