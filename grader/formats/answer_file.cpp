#include "grader/formats/answer_file.hpp"

#include "grader/base/places.hpp"
#include "grader/base/text.hpp"
#include "grader/formats/format.hpp"
#include "grader/formats/yaml/yaml.hpp"

namespace deltahat {
namespace {

const Format& format_of(const AnswerFile& file) {
  const std::string_view content = trim(file.text());
  if (content.empty()) {
    throw InputError(Code::empty_file, "This file is empty. Check that your work was saved in it.");
  }
  for (const Format& format : all_formats()) {
    if (format.recognises != nullptr && format.recognises(file)) return format;
  }
  throw unrecognised_text(PlaceFinder(file.text()).of(content));
}

}  // namespace

InputError unrecognised_text(Place place) {
  return {Code::not_an_answer, place,
          "This text is neither YAML nor a transition table. An automaton has the lines `start:`, "
          "`accept:` and `transitions:`; a regular expression follows `regex:`."};
}

AnswerFile::AnswerFile(std::string bytes, std::string_view name, const Limits& limits)
    : ending_(ending_of(name)), limits_(limits) {
  try {
    text_ = decode_text(std::move(bytes), limits, findings_);
    format_ = &format_of(*this);
  } catch (const Failure&) {
    fault_ = std::current_exception();
  }
}

const AnswerFile::Tree& AnswerFile::tree() const {
  if (!tree_) tree_ = yaml_tree_of(*this, false);
  return *tree_;
}

Declaration AnswerFile::declaration() const {
  return format_ != nullptr && format_->declares != nullptr ? format_->declares(*this)
                                                            : Declaration{};
}

Answer AnswerFile::read(const ReadContext& context) const {
  if (fault_) std::rethrow_exception(fault_);
  Answer answer = format_->read(*this, context);
  answer.findings.insert(answer.findings.begin(), findings_.begin(), findings_.end());
  return answer;
}

}  // namespace deltahat
