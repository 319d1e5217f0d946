#include "grader/engine/alphabet.hpp"

#include "grader/base/text.hpp"

namespace deltahat {

Alphabet::Alphabet(const std::vector<std::string>& names) {
  for (const std::string& each : names) add(each);
}

Symbol Alphabet::add(std::string_view name) {
  if (const auto known = find(name)) return *known;
  numbers_.emplace(name, size());
  names_.emplace_back(name);
  has_long_symbols_ = has_long_symbols_ || count_code_points(name) > 1;
  return size() - 1;
}

std::optional<Symbol> Alphabet::find(std::string_view name) const {
  const auto entry = numbers_.find(name);
  if (entry == numbers_.end()) return std::nullopt;
  return entry->second;
}

const std::string& Alphabet::name(Symbol symbol) const {
  static const std::string empty_word = "ε";
  return symbol == epsilon ? empty_word : names_[symbol];
}

std::string Alphabet::spell(const Word& word) const {
  std::string text;
  for (const Symbol symbol : word) {
    if (has_long_symbols_ && !text.empty()) text += ' ';
    text += name(symbol);
  }
  return text;
}

std::string Alphabet::show(const Word& word) const { return word.empty() ? "ε" : spell(word); }

std::vector<std::string> Alphabet::split_word(std::string_view text) const {
  if (find(text)) return {std::string(text)};
  const auto pieces = code_points(trim(text));
  bool spelt_in_symbols = true;  // "eps" is a word over the letters
  for (const auto piece : pieces) spelt_in_symbols = spelt_in_symbols && find(piece);
  if (!spelt_in_symbols && may_mean_epsilon(trim(text))) return {};

  std::vector<std::string> symbols;
  if (!has_long_symbols_) {
    for (const auto piece : code_points(text)) {
      if (piece != " " || find(piece)) symbols.emplace_back(piece);
    }
    return symbols;
  }
  for (const auto token : split(text, ' ')) {
    const auto characters = code_points(token);
    bool run_together = !find(token);
    for (const auto character : characters) run_together = run_together && find(character);
    if (run_together) {
      append(symbols, characters);
    } else {
      symbols.emplace_back(token);
    }
  }
  return symbols;
}

std::string Alphabet::listed() const { return "{" + join(names_, ", ") + "}"; }

Alphabet unite(const Alphabet& first, const Alphabet& second) {
  Alphabet both = first;
  for (const std::string& name : second.names()) both.add(name);
  return both;
}

bool is_epsilon_name(std::string_view name) {
  if (name.empty() || name == "ε" || name == "ϵ" || name == "λ") return true;
  if (name.size() < 3 || name.size() > 7) return false;
  const std::string lower = ascii_lower(name);
  return lower == "eps" || lower == "epsilon" || lower == "lambda";
}

bool may_mean_epsilon(std::string_view text) {
  if (text.size() == 1) return false;
  for (const std::string_view twin :
       {"ɛ", "Ɛ", "ℇ", "є", "Є", "∈", "∊", "Λ", "𝜀", "𝜖", "𝛆", "𝜺", "𝜆", "𝛌", "𝝀", "\\epsilon",
        "\\varepsilon", "\\lambda", "<eps>"}) {
    if (text == twin) return true;
  }
  return is_epsilon_name(text);
}

}  // namespace deltahat
