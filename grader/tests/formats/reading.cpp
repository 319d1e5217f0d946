#include "grader/tests/formats/reading.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grader/base/text.hpp"

namespace deltahat::test {
namespace {

std::string in_natural_order(std::vector<std::string> items, std::string_view separator) {
  std::sort(items.begin(), items.end(), natural_less);
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return join(items, separator);
}

std::string failure_outline(const Failure& failure) {
  const Finding& cause = failure.finding;
  return fmt::format("{} {}:{}", name_of(cause.code), cause.place.line, cause.place.column);
}

std::string warning_codes(const std::vector<Finding>& findings) {
  std::string text;
  for (const Finding& finding : findings) {
    if (finding.severity == Severity::warning) text += " ! " + name_of(finding.code);
  }
  return text;
}

}  // namespace

ReadContext exercise_over(std::string_view symbols) {
  ReadContext context;
  for (const std::string_view symbol : code_points(symbols)) context.alphabet.add(symbol);
  return context;
}

std::string outline_of(const Machine& machine) {
  std::vector<std::string> accepting;
  for (State state = 0; state < machine.size(); ++state) {
    if (machine.accepting[state] != 0) accepting.push_back(machine.names[state]);
  }
  std::vector<std::string> moves;
  for (const Edge& edge : machine.edges) {
    moves.push_back(fmt::format("{} {} {}", machine.names[edge.from],
                                machine.alphabet.name(edge.symbol), machine.names[edge.to]));
  }
  return fmt::format("start {}; accept {}; {}", machine.names[machine.start],
                     in_natural_order(accepting, " "), in_natural_order(moves, ", "));
}

std::string outline_of(const Node& node) {
  if (node.is_empty()) return "~";
  if (node.is_scalar()) return "<" + node.text + ">";
  std::vector<std::string> parts;
  for (const Node& item : node.items) parts.push_back(outline_of(item));
  for (const Entry& entry : node.entries) {
    const std::string key = entry.key.is_scalar() ? entry.key.text : outline_of(entry.key);
    parts.push_back(key + ": " + outline_of(entry.value));
  }
  return node.is_list() ? "[" + join(parts, ", ") + "]" : "{" + join(parts, ", ") + "}";
}

std::string reading_of(std::string_view bytes, std::string_view symbols, std::string_view name) {
  try {
    const Answer answer = read_answer(std::string(bytes), name, exercise_over(symbols));
    std::string text = std::holds_alternative<Blank>(answer.content) ? "blank" : "values";
    if (const auto* machine = std::get_if<Machine>(&answer.content)) text = outline_of(*machine);
    if (const auto* regex = std::get_if<Expression>(&answer.content)) text = "regex " + regex->text;
    return text + warning_codes(answer.findings);
  } catch (const Failure& failure) {
    return failure_outline(failure);
  }
}

std::string document_of(std::string_view bytes, const Limits& limits) {
  try {
    std::vector<Finding> findings;
    const Node document = read_document(std::string(bytes), limits, findings);
    return outline_of(document) + warning_codes(findings);
  } catch (const Failure& failure) {
    return failure_outline(failure);
  }
}

Machine machine_in(std::string_view bytes, std::string_view symbols) {
  return machine_of(read_answer(std::string(bytes), "answer", exercise_over(symbols)), {});
}

std::string complaint_about(std::string_view bytes, std::string_view symbols) {
  try {
    const Answer answer = read_answer(std::string(bytes), "answer", exercise_over(symbols));
    return answer.findings.empty() ? "" : answer.findings.front().message;
  } catch (const Failure& failure) {
    return failure.finding.message;
  }
}

std::string text_at(std::string_view bytes, Place place) {
  const auto characters = code_points(split(bytes, '\n').at(place.line - 1));
  std::string text;
  for (std::uint32_t i = 0; i < place.length; ++i) text += characters.at(place.column - 1 + i);
  return text;
}

}  // namespace deltahat::test
