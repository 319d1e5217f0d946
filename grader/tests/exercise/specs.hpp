// Specs from text, for the tests of this folder.
#pragma once

#include <string>

#include "grader/formats/answer_file.hpp"
#include "grader/kinds/kinds.hpp"

namespace deltahat::test {

inline Node yaml_tree(const std::string& text) {
  std::vector<Finding> findings;
  return read_document(text, Limits(), findings);
}

inline Exercise spec_from(const std::string& text) {
  return read_exercise("sample", yaml_tree(text), Limits());
}

// The finding that `work` stops with; its message is empty if it does not stop.
template <class Work>
Finding refusal_of(const Work& work) {
  try {
    work();
  } catch (const Failure& failure) {
    return failure.finding;
  }
  return {};
}

template <class Work>
std::string refusal_code(const Work& work) {
  const Finding finding = refusal_of(work);
  return finding.message.empty() ? "" : name_of(finding.code);
}

}  // namespace deltahat::test
