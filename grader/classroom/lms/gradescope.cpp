// Gradescope's export: a folder submission_<number> for each student or group, and a list of who
// handed in each.
#include <algorithm>
#include <iterator>

#include "grader/base/text.hpp"
#include "grader/classroom/lms/lms.hpp"
#include "grader/formats/answer_file.hpp"

namespace deltahat::classroom {
namespace {

constexpr std::string_view gradescope_metadata = "submission_metadata.yml";

std::optional<Label> gradescope_label(const Item& item) {
  const std::string_view name = item.name;
  constexpr std::string_view mark = "submission_";
  if (!name.starts_with(mark) || !all_digits(name.substr(mark.size()))) return std::nullopt;
  return Label{{Person{std::string(name), std::string(name)}},
               parse_integer(name.substr(mark.size())).value_or(0)};
}

// The file is written by Ruby, whose keys start with a colon.
const Node* ruby_field(const Node& map, const std::string& key) {
  const Node* found = map.find(":" + key);
  return found != nullptr ? found : map.find(key);
}

std::string ruby_text(const Node& map, const std::string& key) {
  const Node* found = ruby_field(map, key);
  const bool absent = found == nullptr || (!found->quoted && is_among(found->text, {"null", "~"}));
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
      Person person{ruby_text(node, "name"), ruby_text(node, "sid"), ruby_text(node, "email")};
      if (person.id.empty()) person.id = person.email;
      if (person.id.empty()) person.id = entry.key.text + " " + person.name;
      if (person.name.empty()) person.name = person.id;
      submitters[entry.key.text].push_back(std::move(person));
    }
  }
  return submitters;
}

// The list itself is labelled with everybody, so that a student whose folder is absent has a row.
void name_submitters(const Item& folder, Labels& labels) {
  const auto file = std::ranges::find(folder.children, gradescope_metadata, &Item::name);
  if (file == folder.children.end()) return;
  Label& list = labels[&*file] = {.ignored = "It is Gradescope's list of submitters."};
  try {
    const auto submitters = read_submitters(*file);
    for (const auto& [name, people] : submitters) append(list.people, people);
    for (const Item& child : folder.children) {
      if (submitters.contains(child.name)) labels[&child].people = submitters.at(child.name);
    }
  } catch (const Failure& failure) {
    list.warnings.push_back(
        file->finding(Code::unreadable_metadata,
                      "Students are named after their folders, as this cannot be read. " +
                          failure.finding.message));
  }
}

}  // namespace

extern const Lms gradescope_lms{.title = "Gradescope",
                                .layout = {"gradescope", "a Gradescope export"},
                                .label = gradescope_label,
                                .amend = name_submitters,
                                .index_file = gradescope_metadata};

}  // namespace deltahat::classroom
