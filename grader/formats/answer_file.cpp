#include "grader/formats/answer_file.hpp"

#include "grader/base/text.hpp"
#include "grader/exercise/answer_keys.hpp"
#include "grader/formats/format.hpp"
#include "grader/formats/manuscript.hpp"
#include "grader/formats/unrecognised.hpp"
#include "grader/formats/yaml/yaml.hpp"

namespace deltahat {
namespace {

const Format& format_of(const AnswerFile& file) {
  const std::string_view content = trim(file.text());
  if (content.empty()) {
    throw InputError(Code::empty_file, "This file is empty. Check that your work was saved in it.");
  }
  for (const Format& format : all_formats()) {
    // The explanation in a YAML answer may quote anything.
    if (format.recognises == nullptr || (format.is_free_text && file.holds_yaml())) continue;
    if (format.recognises(file)) return format;
  }
  throw unrecognised(file);
}

}  // namespace

AnswerFile::AnswerFile(std::string bytes, std::string_view name, const Limits& limits, bool is_part)
    : ending_(ending_of(name)), limits_(limits), is_part_(is_part) {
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

bool AnswerFile::holds_yaml() const {
  if (!holds_yaml_) holds_yaml_ = holds_yaml_answer(*this);
  return *holds_yaml_;
}

const Manuscript& AnswerFile::manuscript() const {
  if (!manuscript_) manuscript_ = std::make_shared<Manuscript>(text_, ending_);
  return *manuscript_;
}

Declaration AnswerFile::declaration() const {
  if (format_ == nullptr) return declared_by_mark(*this);
  return format_->declares != nullptr ? format_->declares(*this) : Declaration{};
}

Answer AnswerFile::read(const ReadContext& context) const {
  try {
    if (fault_) std::rethrow_exception(fault_);
  } catch (const InputError& error) {
    // Its advice is on automata and expressions.
    if (error.finding.code != Code::not_an_answer || context.value_keys.empty()) throw;
    throw InputError(Code::not_an_answer, error.finding.place,
                     "This text is not read as an answer. " + keys_advice(context.value_keys));
  }
  Answer answer = format_->read(*this, context);
  answer.findings.insert(answer.findings.begin(), findings_.begin(), findings_.end());
  return answer;
}

}  // namespace deltahat
