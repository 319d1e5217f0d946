// A machine as YAML and as a transition table. Each reads back as the same machine.
#include <fmt/core.h>

#include <algorithm>

#include "grader/base/text.hpp"
#include "grader/base/utf8.hpp"
#include "grader/exercise/notation/transitions.hpp"
#include "grader/formats/table/columns.hpp"
#include "grader/formats/table/lines.hpp"
#include "grader/formats/write.hpp"

namespace deltahat {
namespace {

using Spelling = std::string (*)(std::string_view);

std::vector<std::string> spelt(const std::vector<std::string>& names, Spelling spelling) {
  std::vector<std::string> words;
  words.reserve(names.size());
  for (const std::string& name : names) words.push_back(spelling(name));
  return words;
}

void refuse_epsilon_as_symbol(const Alphabet& alphabet) {
  for (const std::string& name : alphabet.names()) {
    if (!is_epsilon_name(name)) continue;
    throw InputError(Code::unwritable_symbol,
                     fmt::format("The symbol `{}` would be read back as ε. Rename it.", name));
  }
}

std::vector<std::string> target_names(std::span<const Move> moves,
                                      const std::vector<std::string>& names) {
  std::vector<std::string> targets;
  for (const Move& move : moves) targets.push_back(names[move.to]);
  return targets;
}

std::string yaml_row(const Nfa& nfa, State state, const std::vector<std::string>& names,
                     const std::vector<std::string>& symbols) {
  std::vector<std::string> cells;
  for (auto rest = nfa.moves(state); !rest.empty();) {
    const Symbol symbol = rest.front().symbol;
    const auto targets = target_names(nfa.moves(state, symbol), names);
    cells.push_back((symbol == epsilon ? "ε" : symbols[symbol]) + ": " +
                    (targets.size() == 1 ? targets[0] : "[" + join(targets, ", ") + "]"));
    rest = rest.subspan(targets.size());
  }
  // YAML allows a plain key 1,024 characters, and the set of a large construction has more.
  const std::string& name = names[state];
  const std::string key = name.size() < 1000 ? name : "? " + name + "\n  ";
  return fmt::format("  {}: {{{}}}\n", key, join(cells, ", "));
}

bool is_word_like(std::string_view text) {
  const bool word = std::all_of(text.begin(), text.end(), [](char c) {
    return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_';
  });
  return word && !text.empty() && !text.starts_with('_');
}

// Reading a table straightens curly quotes and the lines of boxes, so here they are escaped.
std::string table_quoted(std::string_view text) {
  const std::string quoted = yaml_quoted(text);
  std::string escaped;
  for (const std::string_view character : code_points(quoted)) {
    if (character.size() == 1 || plain_table_text(character).starts_with(character)) {
      escaped += character;
    } else {
      escaped += fmt::format("\\u{:04X}", decode_utf8(character, 0).value().point);
    }
  }
  return escaped;
}

std::string table_state(std::string_view name) {
  const bool grouped = name.size() > 2 && ((name.front() == '{' && name.back() == '}') ||
                                           (name.front() == '(' && name.back() == ')'));
  const auto parts = split(grouped ? name.substr(1, name.size() - 2) : name, grouped ? ',' : '\n');
  const bool plain = name == "∅" || (std::all_of(parts.begin(), parts.end(), is_word_like) &&
                                     (grouped || parts.size() == 1));
  const bool mistakable = read_marks(name).name != name || is_corner_label(name);
  return plain && !mistakable ? std::string(name) : table_quoted(name);
}

std::string table_symbol(std::string_view name) {
  const bool plain = is_word_like(name) && !is_corner_label(name) && !is_wildcard_key(name) &&
                     !heads_no_moves(name);
  return plain || name == "." ? std::string(name) : table_quoted(name);
}

// How a cell lists several targets, so that the list cannot be taken for a state's own name.
enum class TargetList : std::uint8_t { braces, brackets, quoted };

TargetList safe_target_list(const std::vector<std::string>& names) {
  TargetList list = TargetList::braces;
  for (const std::string& name : names) {
    if (name.starts_with('[') || split_outside_brackets(name).size() > 1) return TargetList::quoted;
    if (name == "∅" || name.starts_with('{')) list = TargetList::brackets;
  }
  return list;
}

std::string table_cell(std::span<const Move> moves, const Machine& machine, TargetList list) {
  if (moves.empty()) return list == TargetList::braces ? "∅" : "[]";
  std::vector<std::string> targets = target_names(moves, machine.names);
  if (targets.size() == 1) return table_state(targets[0]);
  for (std::string& name : targets) {
    if (list == TargetList::quoted || !is_word_like(name)) name = table_quoted(name);
  }
  const std::string inside = join(targets, ",");
  return list == TargetList::braces ? "{" + inside + "}" : "[" + inside + "]";
}

std::string aligned(const std::vector<std::vector<std::string>>& rows) {
  constexpr std::size_t widest_padded = 60;
  std::vector<std::size_t> widths(rows.front().size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      widths[i] = std::max(widths[i], std::min(display_width(row[i]), widest_padded));
    }
  }
  std::string text;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i) text += pad_right(row[i], widths[i]) + "   ";
    text += row.back() + '\n';
  }
  return text;
}

}  // namespace

std::string write_yaml(const Machine& machine) {
  refuse_epsilon_as_symbol(machine.alphabet);
  const auto names = spelt(machine.names, yaml_scalar);
  const auto symbols = spelt(machine.alphabet.names(), yaml_scalar);
  std::vector<std::string> accepting;
  for (State state = 0; state < machine.size(); ++state) {
    if (machine.accepting[state] != 0) accepting.push_back(names[state]);
  }
  std::string text = fmt::format("alphabet: [{}]\nstart: {}\naccept: [{}]\ntransitions:\n",
                                 join(symbols, ", "), names[machine.start], join(accepting, ", "));
  const Nfa nfa = machine.nfa();
  for (State state = 0; state < machine.size(); ++state)
    text += yaml_row(nfa, state, names, symbols);
  return text;
}

std::string write_table(const Machine& machine) {
  refuse_epsilon_as_symbol(machine.alphabet);
  const Nfa nfa = machine.nfa();
  const TargetList list = safe_target_list(machine.names);
  std::vector<Symbol> columns;
  for (Symbol symbol = 0; symbol < nfa.symbols(); ++symbol) columns.push_back(symbol);
  if (nfa.has_epsilon() || columns.empty()) columns.push_back(epsilon);

  std::vector<std::vector<std::string>> rows{{""}};
  for (const Symbol symbol : columns) {
    rows[0].push_back(symbol == epsilon ? "ε" : table_symbol(machine.alphabet.name(symbol)));
  }
  for (State state = 0; state < machine.size(); ++state) {
    rows.push_back(
        {fmt::format("{} {} {}", state == machine.start ? "->" : "  ",
                     nfa.is_accepting(state) ? '*' : ' ', table_state(machine.names[state]))});
    for (const Symbol symbol : columns) {
      rows.back().push_back(table_cell(nfa.moves(state, symbol), machine, list));
    }
  }
  return aligned(rows);
}

}  // namespace deltahat
