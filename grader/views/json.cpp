#include "grader/views/json.hpp"

#include <nlohmann/json.hpp>

#include <array>

#include "grader/exercise/statement.hpp"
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
  Json json;
  json["word"] = example->word;
  json["symbols"] = example->symbols;
  json["states"] = example->states;
  return json;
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

}  // namespace

Json number_json(double number) {
  const bool whole = number < 1e15 && number == static_cast<double>(std::int64_t(number));
  return whole ? Json(std::int64_t(number)) : Json(number);
}

Json findings_json(const std::vector<Finding>& findings, std::string_view file) {
  constexpr std::array severities{"error", "warning", "note"};
  Json list = Json::array();
  for (const Finding& finding : findings) {
    Json& json = list.emplace_back();
    json["code"] = name_of(finding.code);
    json["severity"] = severities[static_cast<std::size_t>(finding.severity)];
    json["message"] = finding.message;
    json["file"] = text_or_null(finding.file.empty() ? file : finding.file);
    json["line"] = known_or_null(finding.place.line);
    json["column"] = known_or_null(finding.place.column);
    if (!finding.pointer.empty()) json["pointer"] = finding.pointer;
    if (!finding.detail.empty()) json["detail"] = finding.detail;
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
  json["findings"] = findings_json(findings_of(verdict), file);
  return json;
}

Json machine_json(const Machine& machine) {
  Json accept = Json::array();
  for (State state = 0; state < machine.size(); ++state) {
    if (machine.accepting[state] != 0) accept.push_back(machine.names[state]);
  }
  Json transitions = Json::array();
  for (const Edge& edge : machine.edges) {
    transitions.push_back(std::vector<std::string>{
        machine.names[edge.from], machine.alphabet.name(edge.symbol), machine.names[edge.to]});
  }
  Json json;
  json["alphabet"] = machine.alphabet.names();
  json["states"] = machine.names;
  json["start"] = machine.names[machine.start];
  json["accept"] = std::move(accept);
  json["transitions"] = std::move(transitions);
  return json;
}

Json exercise_json(const Exercise& exercise) {
  constexpr std::array type_names{"closure", "delta_hat", "accepts"};
  std::vector<std::string> questions;
  std::vector<std::string> question_types;
  for (const Question& question : exercise.questions) {
    questions.push_back(question_text(exercise, question));
    question_types.emplace_back(type_names[static_cast<std::size_t>(question.type)]);
  }
  Json json;
  json["exercise"] = exercise.id;
  json["title"] = exercise.title;
  json["kind"] = name_of(exercise.kind);
  json["stars"] = exercise.stars;
  json["points"] = number_json(exercise.points);
  json["chapter"] = exercise.chapter;
  json["prompt"] = prompt_of(exercise);
  json["rules"] = rules_of(exercise);
  json["questions"] = questions;
  json["question_types"] = question_types;
  json["steps"] = exercise.steps;
  json["alphabet"] = exercise.alphabet.names();
  json["given"] = exercise.given ? machine_json(*exercise.given) : Json();
  json["starter"] = starter_text(exercise);
  json["hint_count"] = exercise.hints.size();
  json["feedback"] = name_of(exercise.feedback);
  json["accepted"] = exercise.accepted;
  json["rejected"] = exercise.rejected;
  json["at_least"] = exercise.at_least;
  json["regex_syntax"] = exercise.regex_syntax == RegexSyntax::posix ? "posix" : "textbook";
  return json;
}

std::string dump_json(const Json& json, int indent) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace deltahat
