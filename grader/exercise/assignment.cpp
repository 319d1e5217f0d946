#include "grader/exercise/assignment.hpp"

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/exercise/fields.hpp"

namespace deltahat {
namespace {

constexpr std::string_view listing_name_keys = "id|exercise|path|file|spec";

void read_listing_options(const Fields& fields, Listing& listing) {
  if (const Node* node = fields.find("points")) listing.points = read_decimal(*node, "points");
  if (const Node* node = fields.find("aliases")) listing.aliases = read_aliases(*node);
}

// `q1: {points: 5}`, `q1: 5` or `q1:`.
Listing keyed_listing(const Entry& entry) {
  Listing listing{read_text(entry.key, "exercises"), entry.key.place};
  if (entry.value.is_scalar()) {
    listing.points = read_decimal(entry.value, "points");
  } else if (!entry.value.is_empty()) {
    read_listing_options(
        Fields(entry.value, "an assignment's exercise", {"points", "aliases|alias"}), listing);
  }
  return listing;
}

Listing read_listing(const Node& node) {
  if (!node.is_map()) return {read_text(node, "exercises"), node.place};
  if (node.entries.size() == 1) {
    const auto name_keys = split(listing_name_keys, '|');
    const Entry& only = node.entries.front();
    if (!contains(name_keys, plain_key(only.key.text))) return keyed_listing(only);
  }
  const Fields fields(node, "an assignment's exercise",
                      {listing_name_keys, "points", "aliases|alias"});
  const Node& name = fields.require("id");
  Listing listing{read_text(name, "id"), name.place};
  read_listing_options(fields, listing);
  return listing;
}

double read_late_penalty(const Node& node, std::vector<Finding>& findings) {
  std::string_view text = read_text(node, "late_penalty");
  const bool percent = text.ends_with('%');
  if (percent) text = trim(text.substr(0, text.size() - 1));
  const auto value = parse_decimal(text);
  if (!value || *value < 0 || *value > 100 || (*value == 1 && !percent)) {
    throw InputError(Code::bad_penalty, node.place,
                     "`late_penalty` is the share of the total that is lost. Write it as a "
                     "percentage from 0% to 100%, such as 10%.");
  }
  if (percent) return *value / 100;
  if (*value < 1) return *value;
  findings.push_back(Warning(Code::penalty_as_percent, node.place,
                             "This is read as {0}% of the total. Write `{0}%` to say so.", text));
  return *value / 100;
}

}  // namespace

double Assignment::points() const {
  double sum = 0;
  for (const Exercise& exercise : exercises) sum += exercise.points;
  return sum;
}

std::string Listing::id() const { return id_of_spec(name); }

void Outline::apply(const Listing& listing, Exercise& exercise) const {
  exercise.points = listing.points.value_or(exercise.points);
  append(exercise.aliases, listing.aliases);
  exercise.feedback = std::min(exercise.feedback, feedback);
}

std::string id_of_spec(std::string_view path) {
  std::string_view name = path.substr(path.find_last_of("/\\") + 1);
  for (const std::string_view ending : {".txt", ".yaml", ".yml", ".json"}) {
    if (ascii_lower(name).ends_with(ending)) name.remove_suffix(ending.size());
  }
  return std::string(name);
}

bool is_assignment(const Node& document) {
  return any_of(document.entries,
                [](const Entry& entry) { return plain_key(entry.key.text) == "exercises"; });
}

Outline read_outline(const Node& document) {
  check_format(document);
  const Fields fields(
      document, "an assignment",
      {"format", "title", "exercises", "late_penalty", "feedback", "visibility", "chapters"});
  Outline outline;
  if (const Node* node = fields.find("title")) outline.title = read_text(*node, "title");
  if (const Node* node = fields.find("feedback")) outline.feedback = read_feedback(*node);
  if (const Node* node = fields.find("visibility")) {
    const std::vector<std::string> choices{"visible", "after_due_date", "after_published",
                                           "hidden"};
    outline.visibility = choices[read_choice(*node, "visibility", choices)];
  }
  if (const Node* node = fields.find("late_penalty")) {
    outline.late_penalty = read_late_penalty(*node, outline.findings);
  }
  if (const Node* node = fields.find("chapters")) {
    if (!node->is_map()) {
      throw InputError(Code::expected_keys, node->place,
                       "`chapters` gives each folder a title, as `folder: title`.");
    }
    for (const Entry& entry : node->entries) {
      outline.chapter_titles[entry.key.text] = read_text(entry.value, entry.key.text);
    }
  }
  const Node& list = fields.require("exercises");
  if (list.is_map()) {
    for (const Entry& entry : list.entries) outline.listings.push_back(keyed_listing(entry));
  } else {
    for (const Node& item : read_list(list)) outline.listings.push_back(read_listing(item));
  }
  if (outline.listings.empty()) {
    throw InputError(Code::no_exercises, fields.key_place("exercises"),
                     "`exercises` is empty. List their ids or paths.");
  }
  check_distinct_names(outline);
  return outline;
}

void check_distinct_names(const Outline& outline) {
  std::map<std::string, const Listing*> owners;
  for (const Listing& listing : outline.listings) {
    std::vector<std::string> names = listing.aliases;
    names.push_back(listing.id());
    for (const std::string& name : names) {
      const Listing* owner = owners.try_emplace(ascii_lower(name), &listing).first->second;
      if (owner == &listing) continue;
      throw InputError(Code::duplicate_exercise, listing.place,
                       "`{}` names two exercises, {} and {}. Rename or remove one.", name,
                       owner->name, listing.name);
    }
  }
}

}  // namespace deltahat
