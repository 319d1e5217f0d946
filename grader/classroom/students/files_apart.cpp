// Uploads that are not one answer in one plain file.
#include <map>

#include "grader/classroom/input/typed_text.hpp"
#include "grader/classroom/names/everyday_words.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/classroom/students/hand_ins.hpp"
#include "grader/classroom/students/pieces.hpp"
#include "grader/formats/answer_file.hpp"

namespace deltahat::classroom {
namespace {

class Separator {
 public:
  Separator(HandIns& found, const ExerciseNames& names) : found_(found), names_(names) {}

  void take_apart(std::vector<Upload>& uploads) {
    std::vector<Upload> result;
    for (Upload& upload : uploads) {
      // The members of a group share the file, and so its pieces.
      if (const auto known = replaced_.find(upload.item); known != replaced_.end()) {
        append(result, known->second);
      } else if (auto parts = parts_of_upload(upload)) {
        append(result, *parts);
        replaced_.emplace(upload.item, std::move(*parts));
      } else {
        result.push_back(std::move(upload));
      }
    }
    uploads = std::move(result);
  }

 private:
  // Nothing if it stays as it is.
  std::optional<std::vector<Upload>> parts_of_upload(Upload upload) {
    const Item& file = *upload.item;
    const std::string& name = upload.own_path.back();
    if (file.fault || is_spec(file.bytes)) return std::nullopt;
    std::string text;
    try {
      std::vector<Finding> left_to_the_judge;
      text = decode_text(file.bytes, Limits::generous(), left_to_the_judge);
    } catch (const Failure&) {
      return std::nullopt;
    }
    upload.is_typed = is_among(extension_of(name), {"html", "htm"}) && !is_paperwork(name);
    if (upload.is_typed) {
      TypedText typed = read_typed_text(text);
      text = std::move(typed.text);
      upload.is_partial = typed.is_partial;
      if (text.empty() && !upload.is_partial) {
        found_.ignored.push_back({file.path, "Nothing was typed."});
        return std::vector<Upload>();
      }
    }
    auto pieces = pieces_of(text, name, names_);
    upload.is_partial |= !pieces;
    upload.is_piece = pieces && !pieces->empty();
    if (!upload.is_piece) {
      if (!upload.is_typed && !upload.is_partial) return std::nullopt;
      pieces = {{{std::move(text)}}};
    }
    std::vector<Upload> parts;
    for (Piece& piece : *pieces) {
      upload.item = &found_.made.emplace_back(
          Item{file.name, file.path, false, {}, std::move(piece.text), file.modified});
      upload.exercise = piece.exercise;
      upload.has_asides = piece.has_asides;
      upload.is_partial |= piece.is_loose;
      parts.push_back(upload);
    }
    return parts;
  }

  HandIns& found_;
  const ExerciseNames& names_;
  std::map<const Item*, std::vector<Upload>> replaced_;
};

}  // namespace

void take_files_apart(HandIns& found, const ExerciseNames& names) {
  Separator separator(found, names);
  for (HandIn& student : found.students) separator.take_apart(student.uploads);
  separator.take_apart(found.strays);
}

}  // namespace deltahat::classroom
