// Algorithms on whole ranges. The WebAssembly toolchain has none of std::ranges.
#pragma once

#include <algorithm>
#include <functional>
#include <iterator>
#include <optional>
#include <type_traits>
#include <vector>

namespace deltahat {

// A test or a function may be a pointer to a member.
auto find_if(auto&& range, const auto& test) {
  return std::find_if(std::begin(range), std::end(range), std::ref(test));
}
bool any_of(const auto& range, const auto& test) { return find_if(range, test) != std::end(range); }
bool none_of(const auto& range, const auto& test) { return !any_of(range, test); }
bool all_of(const auto& range, const auto& test) { return none_of(range, std::not_fn(test)); }
std::size_t count_if(const auto& range, const auto& test) {
  return std::count_if(std::begin(range), std::end(range), std::ref(test));
}
bool contains(const auto& range, const auto& value) {
  return std::find(std::begin(range), std::end(range), value) != std::end(range);
}

// A copy of what a map holds under `key`.
auto value_at(const auto& map, const auto& key) {
  const auto entry = map.find(key);
  return entry == map.end() ? std::nullopt : std::optional(entry->second);
}

auto mapped(const auto& range, const auto& function) {
  std::vector<std::decay_t<decltype(std::invoke(function, *std::begin(range)))>> results;
  results.reserve(std::size(range));
  for (const auto& each : range) results.push_back(std::invoke(function, each));
  return results;
}

void append(auto& to, const auto& more) { to.insert(to.end(), std::begin(more), std::end(more)); }

template <class Less = std::less<>>
void sort_unique(auto& items, Less less = {}) {
  std::sort(items.begin(), items.end(), less);
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace deltahat
