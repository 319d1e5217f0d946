// An automaton or expression that a call names by its file.
#include "grader/cli/input.hpp"
#include "grader/cli/workspace.hpp"
#include "grader/formats/answer_file.hpp"

namespace deltahat::cli {
namespace {

ReadContext context_of(const std::string& file, const std::string& declared, const Limits& limits) {
  if (declared.empty() && !is_workspace_answer(file)) return {.limits = limits};
  const Catalogue catalogue = catalogue_around(file, limits);
  const Listing* listing = answered_listing(catalogue, file, declared);
  if (listing == nullptr) return {.limits = limits};
  return catalogue.load(*listing).read_context(limits);
}

}  // namespace

Answer load_answer(const std::string& file, const Limits& limits, std::vector<Finding>& findings) {
  Answer answer = in_file(file, [&] {
    const AnswerFile parsed(read_input(file, limits), file, limits);
    return parsed.read(context_of(file, parsed.exercise(), limits));
  });
  add_findings(findings, answer.findings, file);
  return answer;
}

Machine load_machine(const std::string& file, const Limits& limits,
                     std::vector<Finding>& findings) {
  return in_file(file, [&] { return machine_of(load_answer(file, limits, findings), limits); });
}

}  // namespace deltahat::cli
