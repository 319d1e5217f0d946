// Symbols are dense integers; an Alphabet holds their names.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace deltahat {

using Symbol = std::uint32_t;
using Word = std::vector<Symbol>;

inline constexpr Symbol epsilon = std::numeric_limits<Symbol>::max();

// Symbols are numbered in the order in which they are added, so adding one renumbers nothing.
class Alphabet {
 public:
  Alphabet() = default;
  explicit Alphabet(const std::vector<std::string>& names);

  Symbol add(std::string_view name);
  std::optional<Symbol> find(std::string_view name) const;
  Symbol size() const { return static_cast<Symbol>(names_.size()); }
  bool empty() const { return names_.empty(); }
  const std::vector<std::string>& names() const { return names_; }
  // "ε" for `epsilon`.
  const std::string& name(Symbol symbol) const;
  bool has_long_symbols() const { return has_long_symbols_; }

  // Symbols run together, or apart by spaces where any is longer than a character. ε is "".
  std::string spell(const Word& word) const;
  // As `spell`, but ε is "ε".
  std::string show(const Word& word) const;
  // "{0, 1}".
  std::string listed() const;
  // The symbols of a word as a user typed it, foreign ones too. "" and "ε" are the empty word.
  std::vector<std::string> split_word(std::string_view text) const;

  bool operator==(const Alphabet& other) const { return names_ == other.names_; }

 private:
  std::vector<std::string> names_;
  std::map<std::string, Symbol, std::less<>> numbers_;
  bool has_long_symbols_ = false;
};

// `first`'s symbols under their own numbers, then those that only `second` has.
Alphabet unite(const Alphabet& first, const Alphabet& second);

// ε, ϵ, λ, eps, epsilon, lambda or "".
bool is_epsilon_name(std::string_view name);
// One of those, a character that looks like one, or LaTeX for it. An alphabet may have such a
// symbol, and then that is what it means.
bool may_mean_epsilon(std::string_view text);

}  // namespace deltahat
