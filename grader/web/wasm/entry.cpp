// The one function that the page's worker calls. shared/protocol.ts has the shapes of its JSON.
#include <nlohmann/json.hpp>

#include <cstddef>
#include <exception>
#include <map>
#include <string>
#include <utility>

#include "grader/formats/answer_file.hpp"
#include "grader/judge/judge.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/views/json.hpp"
#include "grader/web/wasm/replies.hpp"

namespace deltahat::web {
namespace {

// Compiled at the first call for each exercise.
const Judge& judge_for(const Json& request) {
  static std::map<std::pair<std::string, std::string>, Judge> judges;
  const std::pair<std::string, std::string> key(request.at("exercise").get<std::string>(),
                                                request.at("spec").get<std::string>());
  if (const auto known = judges.find(key); known != judges.end()) return known->second;
  const Limits limits;
  std::vector<Finding> findings;
  const Node spec = read_document(key.second, limits, findings);
  return judges.emplace(key, Judge(read_exercise(key.first, spec, limits), limits)).first->second;
}

// The page shows the wording for its controls, except where it speaks of a loaded file.
Json page_findings(const std::vector<Finding>& findings, std::string_view file = {}) {
  Json json = findings_json(findings, file);
  for (std::size_t i = 0; i < findings.size(); ++i) {
    if (!findings[i].on_page.empty()) json[i]["on_page"] = findings[i].on_page;
  }
  return json;
}

Json check_reply(const Judge& judge, const std::string& name, const std::string& bytes) {
  const auto read = [&](const ReadContext& context) { return read_answer(bytes, name, context); };
  const Verdict verdict = restricted(judge.judge(read), judge.exercise().feedback);
  Json reply;
  reply["verdict"] = verdict_json(verdict, name);
  reply["verdict"]["findings"] = page_findings(findings_of(verdict), name);
  reply["repair"] = repair_steps(verdict);
  return reply;
}

Json read_reply(const Judge& judge, const std::string& name, const std::string& bytes) {
  const Answer answer = read_answer(bytes, name, judge.exercise().read_context(Limits()));
  Json reply;
  reply["content"] = content_json(answer, judge);
  reply["findings"] = page_findings(answer.findings);
  return reply;
}

Json reply_to(std::string_view call, const Json& request, const std::string& bytes) {
  if (call == "run") return run_json(request.at("graph"), request.at("word").get<std::string>());
  if (call == "identify") {
    const Declaration declared = AnswerFile(bytes, request.value("name", ""), {}).declaration();
    return Json::object({{"exercise", declared.exercise}, {"several", declared.several}});
  }
  const Judge& judge = judge_for(request);
  const auto name = request.at("name").get<std::string>();
  if (call == "read") return read_reply(judge, name, bytes);
  return check_reply(judge, name, bytes);
}

std::string with_line(const Finding& finding) {
  if (!finding.place.known()) return finding.message;
  return "Line " + std::to_string(finding.place.line) + ": " + finding.message;
}

}  // namespace
}  // namespace deltahat::web

// The result is valid until the next call.
extern "C" const char* deltahat_call(const char* call, const char* request, const char* bytes,
                                     std::size_t size) {
  using deltahat::Json;
  static std::string result;
  Json outcome;
  try {
    Json reply = deltahat::web::reply_to(call, Json::parse(request), std::string(bytes, size));
    outcome["reply"] = std::move(reply);
  } catch (const deltahat::Failure& failure) {
    outcome["error"] = deltahat::web::with_line(failure.finding);
  } catch (const std::exception& error) {
    outcome["crash"] = error.what();
  }
  result = deltahat::dump_json(outcome, -1);
  return result.c_str();
}
