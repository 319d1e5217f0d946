// How each learning management system writes a student into the name of a file or folder.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace deltahat::classroom {

enum class Layout : std::uint8_t { folders, named_files, canvas, moodle, blackboard, gradescope };
std::string_view name_of(Layout layout);  // as results.json spells it
std::string_view describe(Layout layout);

struct Label {
  Layout layout = Layout::folders;
  // Blackboard's has the assignment's title before the user name, which only the other files of the
  // download can tell apart.
  std::string name;
  std::string id;
  bool late = false;
  std::int64_t sequence = 0;  // higher for a later upload; 0 if the name does not say
  std::string own_name;       // what the student called the file; empty for a folder or a receipt
};

std::optional<Label> read_label(std::string_view name);
// As `layout` would mean it, whatever other label the student's own name for the file may have.
std::optional<Label> read_label(std::string_view name, Layout layout);
// The other reading of a Canvas name in which `read_label` passes over a short number.
std::optional<Label> canvas_label_with_short_id(std::string_view name);

}  // namespace deltahat::classroom
