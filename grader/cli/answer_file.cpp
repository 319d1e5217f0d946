#include "grader/cli/answer_file.hpp"

#include <utility>

#include "grader/cli/input.hpp"
#include "grader/cli/workspace.hpp"
#include "grader/formats/read.hpp"

namespace deltahat::cli {
namespace {

ReadContext context_of(const std::string& file, std::string_view bytes, const Limits& limits) {
  const std::string declared = declared_exercise(bytes);
  if (declared.empty() && !is_workspace_answer(file)) return {.limits = limits};
  const Catalogue catalogue = catalogue_around(file, limits);
  const Listing* listing = answered_listing(catalogue, file, declared);
  if (listing == nullptr) return {.limits = limits};
  return catalogue.load(*listing).read_context(limits);
}

}  // namespace

Answer load_answer(const std::string& file, const Limits& limits, std::vector<Finding>& findings) {
  Answer answer = in_file(file, [&] {
    std::string bytes = read_input(file, limits);
    const ReadContext context = context_of(file, bytes, limits);
    return read_answer(std::move(bytes), file, context);
  });
  add_findings(findings, answer.findings, file);
  return answer;
}

Machine load_machine(const std::string& file, const Limits& limits,
                     std::vector<Finding>& findings) {
  return in_file(file, [&] { return machine_of(load_answer(file, limits, findings), limits); });
}

}  // namespace deltahat::cli
