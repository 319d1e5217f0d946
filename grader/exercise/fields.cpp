#include "grader/exercise/fields.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grader/base/text.hpp"

namespace deltahat {
namespace {

using Synonyms = std::vector<std::string_view>;

std::string_view canonical_key(std::string_view key, const Synonyms& keys) {
  for (const std::string_view names : keys) {
    for (std::size_t begin = 0; begin < names.size();) {
      const std::size_t end = std::min(names.find('|', begin), names.size());
      if (names.substr(begin, end - begin) == key) return names.substr(0, names.find('|'));
      begin = end + 1;
    }
  }
  return {};
}

InputError unknown_key(const Node& key, const std::string& what, const Synonyms& keys) {
  std::vector<std::string> spellings;
  std::vector<std::string> canonical;
  for (const std::string_view names : keys) {
    const auto each = split(names, '|');
    canonical.emplace_back(each.front());
    append(spellings, each);
  }
  const auto nearest = nearest_word(plain_key(key.text), spellings);
  const std::string advice = nearest
                                 ? fmt::format("Did you mean `{}`?", canonical_key(*nearest, keys))
                                 : fmt::format("Its keys are {}.", english_list(canonical));
  const std::string name = key.is_scalar() ? fmt::format("`{}`", key.text) : "This";
  return {Code::unknown_key, key.place, "{} is not a key of {}. {}", name, what, advice};
}

}  // namespace

std::string plain_key(std::string_view key) {
  std::string plain = ascii_lower(trim(key));
  std::replace(plain.begin(), plain.end(), '-', '_');
  std::replace(plain.begin(), plain.end(), ' ', '_');
  return plain;
}

Fields::Fields(const Node& map, std::string what, const std::vector<std::string_view>& keys)
    : place_(map.place), what_(std::move(what)) {
  if (!map.is_map()) {
    throw InputError(Code::expected_keys, place_,
                     "Expected {} here, written as `key: value` pairs.", what_);
  }
  for (const Entry& entry : map.entries) {
    const std::string_view key = canonical_key(plain_key(entry.key.text), keys);
    if (key.empty()) throw unknown_key(entry.key, what_, keys);
    const auto [first, added] = entries_.emplace(key, &entry);
    if (!added) {
      throw InputError(Code::duplicate_key, entry.key.place,
                       "`{}` is given twice: it is already on line {}. Keep one.", key,
                       first->second->key.place.line);
    }
  }
}

const Node* Fields::find(std::string_view key) const {
  const auto entry = entries_.find(key);
  return entry == entries_.end() ? nullptr : &entry->second->value;
}

const Node& Fields::require(std::string_view key) const {
  if (const Node* value = find(key)) return *value;
  throw InputError(Code::missing_key, place_, "`{}:` is missing, and {} needs it.", key, what_);
}

Place Fields::key_place(std::string_view key) const {
  const auto entry = entries_.find(key);
  return entry == entries_.end() ? place_ : entry->second->key.place;
}

bool Fields::flag(std::string_view key, bool otherwise) const {
  const Node* node = find(key);
  return node == nullptr ? otherwise : read_flag(*node, key);
}

std::optional<std::uint32_t> Fields::count(std::string_view key, std::uint32_t least) const {
  const Node* node = find(key);
  if (node == nullptr) return std::nullopt;
  return static_cast<std::uint32_t>(read_integer(*node, key, least, 1'000'000));
}

const std::string& read_text(const Node& node, std::string_view what) {
  if (node.is_scalar()) return node.text;
  throw InputError(
      Code::expected_text, node.place,
      node.is_empty()
          ? fmt::format("`{}` has no value. Write one after the colon.", what)
          : fmt::format("`{}` takes one piece of text. If this is text, put it in quotes.", what));
}

bool read_flag(const Node& node, std::string_view what) {
  const std::string text = ascii_lower(read_text(node, what));
  if (text == "true" || text == "yes" || text == "on") return true;
  if (text == "false" || text == "no" || text == "off") return false;
  throw InputError(Code::expected_flag, node.place, "`{}` is true or false, not `{}`.", what,
                   node.text);
}

std::int64_t read_integer(const Node& node, std::string_view what, std::int64_t least,
                          std::int64_t most) {
  const auto value = parse_integer(read_text(node, what));
  if (value && *value >= least && *value <= most) return *value;
  throw InputError(Code::expected_number, node.place,
                   "`{}` is a whole number from {} to {}, not `{}`.", what, least, most, node.text);
}

double read_decimal(const Node& node, std::string_view what) {
  const auto value = parse_decimal(read_text(node, what));
  if (value && *value >= 0) return *value;
  throw InputError(Code::expected_number, node.place,
                   "`{}` is a number such as 10 or 2.5, not negative, and not `{}`.", what,
                   node.text);
}

std::size_t read_choice(const Node& node, std::string_view what,
                        const std::vector<std::string>& choices) {
  const std::string text = plain_key(read_text(node, what));
  for (std::size_t i = 0; i < choices.size(); ++i) {
    if (plain_key(choices[i]) == text) return i;
  }
  throw InputError(Code::unknown_value, node.place, "`{}` cannot be `{}`. {}", what, node.text,
                   did_you_mean(node.text, choices, "Choose " + english_list(choices, "or") + "."));
}

}  // namespace deltahat
