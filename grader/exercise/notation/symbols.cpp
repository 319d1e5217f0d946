#include "grader/exercise/notation/symbols.hpp"

#include <utility>

#include "grader/base/text.hpp"
#include "grader/exercise/fields.hpp"

namespace deltahat {
namespace {

// The dots in `1,...9` and `1...,9` become a part of their own.
void append_list_part(std::string_view part, std::vector<std::string_view>& parts) {
  if (part.empty()) return;
  if (part.size() > 2 && !is_ellipsis(part)) {
    for (const std::size_t cut : {std::size_t{1}, part.size() - 1}) {
      const std::string_view front = trim(part.substr(0, cut));
      const std::string_view back = trim(part.substr(cut));
      if (!is_ellipsis(cut == 1 ? back : front)) continue;
      parts.insert(parts.end(), {front, back});
      return;
    }
  }
  parts.push_back(part);
}

}  // namespace

std::vector<std::string> character_range(std::string_view first, std::string_view last) {
  std::vector<std::string> members;
  if (first.size() != 1 || last.size() != 1) return members;
  for (const std::string_view ends : {"09", "az", "AZ"}) {
    if (first[0] < ends[0] || last[0] > ends[1]) continue;
    for (char c = ends[0]; c <= ends[1]; ++c) {
      if (c >= first[0] && c <= last[0]) members.emplace_back(1, c);
    }
  }
  return members;
}

std::vector<std::string> written_range(std::string_view text) {
  if (text.starts_with('[') && text.ends_with(']')) text = text.substr(1, text.size() - 2);
  if (text.size() < 3) return {};
  const std::string_view middle = trim(text.substr(1, text.size() - 2));
  if (!is_among(middle, {"-", "–", "..", "...", "…"})) return {};
  return character_range(text.substr(0, 1), text.substr(text.size() - 1));
}

bool is_ellipsis(std::string_view text) {
  return text == "..." || text == ".." || text == "…" || text == "⋯" || text == ". . .";
}

bool is_elision(const Node& symbol, const MachineBuilder& builder) {
  return !symbol.quoted && is_ellipsis(symbol.text) && !builder.expects_symbol(symbol.text);
}

std::vector<std::string> elided_at(std::size_t at, std::size_t count, Place place,
                                   const std::function<std::string(std::size_t)>& text_of) {
  const std::string last = at > 0 ? text_of(at - 1) : "";
  const std::vector<std::string> run = character_range(last, at + 1 < count ? text_of(at + 1) : "");
  // `0, 2, …, 8` may mean every second digit.
  const bool skips = at > 1 && character_range(text_of(at - 2), last).size() > 2;
  if (run.size() < 2 || skips) {
    throw InputError(Code::unclear_range, place,
                     "It is not clear which symbols these dots stand for. List them all, or write "
                     "a range such as 0-9.");
  }
  return {run.begin() + 1, run.end() - 1};
}

std::vector<std::string> comma_listed_symbols(std::string_view text, Place place) {
  std::vector<std::string_view> parts;
  for (const std::string_view part : split(text, ',')) append_list_part(trim(part), parts);
  std::vector<std::string> symbols;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (!is_ellipsis(parts[i])) {
      symbols.emplace_back(parts[i]);
      continue;
    }
    const auto text_of = [&](std::size_t j) { return std::string(parts[j]); };
    for (std::string& symbol : elided_at(i, parts.size(), place, text_of)) {
      symbols.push_back(std::move(symbol));
    }
  }
  return symbols;
}

void read_declared_alphabet(const Node& alphabet, MachineBuilder& builder) {
  const std::vector<Node> items = read_list(alphabet);
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Node& item = items[i];
    const std::string& text = read_text(item, "alphabet");
    std::vector<std::string> symbols{text};
    if (is_elision(item, builder)) {
      symbols =
          elided_at(i, items.size(), item.place, [&](std::size_t j) { return items[j].text; });
    }
    if (!item.quoted && !builder.expects_symbol(text)) {
      if (auto range = written_range(text); !range.empty()) symbols = std::move(range);
    }
    if (alphabet.is_scalar() && !builder.expects_symbol(text) && text == alphabet.text &&
        symbols.size() == 1) {
      // `alphabet: 0 1` and `alphabet: ab`
      const bool spaced = text.find(' ') != std::string::npos;
      const auto parts = spaced ? split(text, ' ') : code_points(text);
      symbols.assign(parts.begin(), parts.end());
    }
    for (const std::string& symbol : symbols) {
      const bool meant = item.quoted || builder.expects_symbol(symbol);
      if (is_epsilon_name(symbol) || (!meant && may_mean_epsilon(symbol))) continue;
      builder.declare_symbol(symbol, item.place);
    }
  }
}

}  // namespace deltahat
