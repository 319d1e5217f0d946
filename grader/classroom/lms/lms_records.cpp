#include "grader/classroom/lms/lms_records.hpp"

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"
#include "grader/formats/read.hpp"

namespace deltahat::classroom {
namespace {

// The file is written by Ruby, whose keys start with a colon.
const Node* ruby_field(const Node& map, const std::string& key) {
  const Node* found = map.find(":" + key);
  return found != nullptr ? found : map.find(key);
}

std::string ruby_text(const Node& map, const std::string& key) {
  const Node* found = ruby_field(map, key);
  const bool absent = found == nullptr || (!found->quoted && found->text == "null") ||
                      (!found->quoted && found->text == "~");
  return absent ? "" : found->text;
}

// Each submission's test results and history can run to megabytes of other programs' output, so
// only the folders' names and their submitters are given to the parser.
std::string submitters_only(std::string_view yaml) {
  std::string kept;
  std::size_t field_indent = 0;
  bool wanted = true;
  for (const std::string_view line : split(yaml, '\n')) {
    const std::string_view text = trim(line);
    if (text.empty()) continue;
    const std::size_t indent = line.find_first_not_of(' ');
    if (indent == 0) {
      // Ruby closes a quoted text that ends in a line break at the start of a line.
      if (text.ends_with(':') || text.starts_with("submission_")) {
        field_indent = 0;
        wanted = true;
      }
    } else if (field_indent == 0 || (indent == field_indent && !text.starts_with('-'))) {
      field_indent = indent;
      wanted = text.find("submitters") <= 2;
    }
    if (wanted) kept.append(line).append("\n");
  }
  return kept;
}

}  // namespace

std::map<std::string, std::vector<Person>> read_submitters(const Item& metadata) {
  if (metadata.fault) throw InputError(metadata.fault->finding);
  std::vector<Finding> findings;
  const Node document =
      read_document(submitters_only(metadata.bytes), Limits::generous(), findings);
  std::map<std::string, std::vector<Person>> submitters;
  for (const Entry& entry : document.entries) {
    const Node* people = ruby_field(entry.value, "submitters");
    if (people == nullptr) continue;
    for (const Node& node : people->items) {
      Person person{ruby_text(node, "name"), ruby_text(node, "sid"), ruby_text(node, "email"),
                    Layout::gradescope};
      if (person.id.empty()) person.id = person.email;
      if (person.id.empty()) person.id = entry.key.text + " " + person.name;
      if (person.name.empty()) person.name = person.id;
      submitters[entry.key.text].push_back(std::move(person));
    }
  }
  return submitters;
}

// It opens with "Name: Full Name (user)". An empty field holds a sentence that starts with "There".
Receipt read_receipt(const Item& file) {
  Receipt receipt;
  const std::string text = composed(decode_name(file.bytes, NameSource::disk));
  const auto lines = split(text, '\n');
  const std::string_view first = trim(lines[0]);
  const auto colon = first.find(':');
  const auto bracket = first.rfind('(');
  if (first.ends_with(')') && colon < bracket && bracket != std::string_view::npos) {
    receipt.name = trim(first.substr(colon + 1, bracket - colon - 1));
    receipt.user = first.substr(bracket + 1, first.size() - bracket - 2);
  }
  for (std::size_t i = 1; i < lines.size(); ++i) {
    const std::string_view heading = trim(lines[i - 1]);
    const std::string_view line = trim(lines[i]);
    if (heading != "Submission Field:" && heading != "Comments:") continue;
    if (!line.empty() && !line.starts_with("There is no student") &&
        !line.starts_with("There are no student")) {
      receipt.has_message = true;
    }
  }
  return receipt;
}

}  // namespace deltahat::classroom
