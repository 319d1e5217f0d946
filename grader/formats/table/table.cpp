#include "grader/formats/table/table.hpp"

#include <algorithm>
#include <set>
#include <span>
#include <utility>

#include "grader/base/places.hpp"
#include "grader/base/text.hpp"
#include "grader/exercise/notation/move_adder.hpp"
#include "grader/exercise/notation/state_names.hpp"
#include "grader/formats/table/grid.hpp"
#include "grader/formats/table/spelling.hpp"
#include "grader/formats/table/surroundings.hpp"
#include "grader/formats/yaml/yaml.hpp"

namespace deltahat {
namespace {

void move_to_place(Node& node, Place place) {
  node.place = place;
  for (Node& item : node.items) move_to_place(item, place);
  for (Entry& entry : node.entries) {
    move_to_place(entry.key, place);
    move_to_place(entry.value, place);
  }
}

// Quotes in a cell are YAML's.
Node cell_node(std::string_view text, Place place, const Limits& limits) {
  const bool quotes = text.find_first_of("\"{[") == 0 && text.find('"') != text.npos;
  if (text != "[]" && (!quotes || text.size() < 2)) return Node::scalar(std::string(text), place);
  if (text.front() == '"' && text.find_first_of("\"\\", 1) == text.size() - 1 &&
      text.back() == '"') {
    Node simple = Node::scalar(std::string(text.substr(1, text.size() - 2)), place);
    simple.quoted = true;
    return simple;
  }
  try {
    std::vector<Finding> ignored;
    Node node = parse_lenient_yaml(text, limits, ignored);
    move_to_place(node, place);
    return node;
  } catch (Failure& failure) {
    failure.finding.place = place;
    throw;
  }
}

// Whether the line has the separator outside quotes and brackets.
bool parts_cells(std::string_view line, char separator) {
  bool in_quotes = false;
  int depth = 0;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (in_quotes && line[i] == '\\') {
      ++i;
    } else if (line[i] == '"') {
      in_quotes = !in_quotes;
    } else if (!in_quotes) {
      if (line[i] == separator && depth <= 0) return true;
      depth += bracket_step(line, i);
    }
  }
  return false;
}

// The separators worth trying, the likeliest first. Runs of spaces always come last.
std::string likely_separators(const TableText& table) {
  std::string separators;
  const auto lines = split(table.text, '\n');
  const auto start = table.start_line == 0
                         ? lines.end()
                         : lines.begin() + static_cast<std::ptrdiff_t>(table.start_line - 1);
  for (const char separator : {'|', '\t', ';', ',', '&', ':'}) {
    const auto mentions_it = [&](std::string_view line) {
      return line.find(separator) != line.npos;
    };
    if (start != lines.end() && !parts_cells(*start, separator)) continue;
    if (std::any_of(lines.begin(), start, mentions_it)) separators += separator;
  }
  return separators + ' ';
}

// `-> A | A  B` has a bar after the name, but spaces between its cells.
bool hides_spaced_cells(const TableGrid& grid, const Alphabet& alphabet) {
  return any_of(grid.symbols, [&](const Cell& cell) {
    const auto gap = cell.text.find_first_of(" \t");
    return gap != std::string::npos && cell.text.find(',') == std::string::npos &&
           !alphabet.find(cell.text) && (grid.symbols.size() == 1 || cell.text[0] == '"');
  });
}

TableGrid best_grid(const TableText& table, const Alphabet& alphabet) {
  std::optional<Finding> fault;
  for (const char separator : likely_separators(table)) {
    try {
      TableGrid grid = find_grid(table_lines(table.text, separator), separator == ' ', alphabet,
                                 table.start_line);
      const bool unnamed = any_of(grid.symbols, [](const Cell& cell) { return cell.text.empty(); });
      if (separator == ' ' || (!unnamed && !hides_spaced_cells(grid, alphabet))) return grid;
      if (unnamed && separator != '\t' && !fault) {
        fault = Error(Code::table_shape, grid.symbols.front().place,
                      "A column has no symbol above it. For moves that read nothing, write ε.");
      }
    } catch (const InputError& error) {
      // Tabs and commas may be mere decoration, so the fault with spaces says more.
      const bool decoration = separator == '\t' || separator == ':' || separator == '&';
      if (!fault && !decoration) fault = error.finding;
    }
  }
  throw InputError(fault.value());
}

void refuse_italic_names(const TableGrid& grid) {
  for (const TableLine& row : grid.rows) {
    if (!row.in_italics) continue;
    throw InputError(Code::unclear_mark, row.name.place,
                     "The stars around `{0}` may be italics, or mark it as accepting. "
                     "Write `*{0}` if it accepts, and `{0}` if it does not.",
                     row.name.text);
  }
}

// Without an arrow, lines such as `A 0 B` look like a table whose header is the first move.
void refuse_state_as_heading(const TableGrid& grid, const Alphabet& alphabet) {
  const Cell& heading = grid.symbols.back();
  if (alphabet.empty() ? parse_integer(heading.text).has_value()
                       : alphabet.find(heading.text).has_value())
    return;
  for (const TableLine& row : grid.rows) {
    for (const Cell& cell : row.cells) {
      if (cell.text != heading.text) continue;
      throw InputError(Code::no_table_header, heading.place,
                       "This is a state, but it stands where a table has its symbols.");
    }
  }
}

// Nothing accepts, and the cells say `2` where the row says `2F` or `(2)`.
void refuse_unknown_marks(const Machine& machine) {
  constexpr State most_compared = 200;
  if (contains(machine.accepting, 1) || machine.size() > most_compared) return;
  const auto is_entered = [&](State state) {
    return any_of(machine.edges, [&](const Edge& edge) { return edge.to == state; });
  };
  for (State row = 0; row < machine.size(); ++row) {
    if (!machine.state_sources[row].has_row || is_entered(row)) continue;
    for (State target = 0; target < machine.size(); ++target) {
      if (machine.state_sources[target].has_row ||
          machine.names[row].find(machine.names[target]) == std::string::npos)
        continue;
      throw InputError(Code::unclear_mark, machine.state_place(row),
                       "This row is named `{0}`, but the cells say `{1}`. If it is an accepting "
                       "state, write `*{1}`.",
                       machine.names[row], machine.names[target]);
    }
  }
}

class TableTranslator {
 public:
  TableTranslator(const TableGrid& grid, const Limits& limits) : grid_(grid), limits_(limits) {
    for (const TableLine& row : grid.rows) names_.insert(row.name.text);
    std::set<std::string> seen;
    for (const Cell& cell : grid.symbols) {
      constexpr std::size_t longest_heading = 200;  // each of its cells gets a copy
      if (cell.text.size() > longest_heading) {
        throw InputError(Code::table_shape, cell.place,
                         "This is too long to be a column's symbol. Check that the header is the "
                         "line above the rows.");
      }
      symbols_.push_back(cell_node(heading_symbol(cell.text), cell.place, limits));
      if (seen.insert(cell.text).second) continue;
      throw InputError(Code::duplicate_key, cell.place,
                       "`{}` heads a column twice. Keep one column for each symbol, "
                       "and check that the header is the line above the rows.",
                       cell.text);
    }
  }

  // The same automaton as an answer's keys.
  Node document() const {
    Node start{.type = Node::Type::list};
    Node accept{.type = Node::Type::list, .place = grid_.rows.front().name.place};
    Node transitions{.type = Node::Type::map};
    for (const TableLine& row : grid_.rows) {
      const Node name = cell_node(row.name.text, row.name.place, limits_);
      if (row.start && !start.is_list()) throw second_start(row);
      if (row.start) start = name;
      if (row.accepting && accept.items.empty()) accept.place = name.place;
      if (row.accepting) accept.items.push_back(Node::scalar(state_name(name), name.place));
      transitions.entries.push_back({name, moves_of(row)});
    }
    Node keys{.type = Node::Type::map};
    keys.entries.push_back({Node::scalar("alphabet"), alphabet()});
    keys.entries.push_back({Node::scalar("start"), std::move(start)});
    keys.entries.push_back({Node::scalar("accept"), std::move(accept)});
    keys.entries.push_back({Node::scalar("transitions"), std::move(transitions)});
    return keys;
  }

 private:
  static InputError second_start(const TableLine& row) {
    return {Code::several_start_states, row.name.place,
            "A second row has an arrow, but an automaton has one start state. Remove one arrow."};
  }

  // Left out where a column stands for several symbols.
  Node alphabet() const {
    Node list{.type = Node::Type::list};
    for (const Node& symbol : symbols_) {
      const bool several = symbol.text.size() > 1 && symbol.text.find_first_of(",|/+ ") != npos;
      if (!symbol.is_scalar() || (!symbol.quoted && (several || is_wildcard_key(symbol.text)))) {
        return {};
      }
      list.items.push_back(symbol);
    }
    return list;
  }

  Node moves_of(const TableLine& row) const {
    Node moves{.type = Node::Type::map, .place = row.name.place};
    for (std::size_t i = 0; i < std::min(symbols_.size(), row.width()); ++i) {
      const Cell& cell = row.cells[row.name_column + 1 + i];
      // Some people repeat a state's star wherever they name it.
      const std::string unmarked(read_marks(cell.text).name);
      const std::string_view text =
          names_.count(unmarked) != 0 ? unmarked : without_markup(cell.text);
      Node symbol = symbols_[i];
      symbol.place = cell.place;
      moves.entries.push_back({std::move(symbol), cell_node(text, cell.place, limits_)});
    }
    return moves;
  }

  static constexpr auto npos = std::string::npos;

  const TableGrid& grid_;
  const Limits& limits_;
  std::set<std::string> names_;
  std::vector<Node> symbols_;
};

// `(p, q)` names one state.
std::string with_pairs_as_words(std::string_view text) {
  std::string joined(text);
  bool in_pair = false;
  for (char& c : joined) {
    in_pair = c == '(' || (in_pair && c != ')' && c != '\n');
    if (in_pair && (c == ',' || c == ' ')) c = '_';
  }
  return joined;
}

// Each cell becomes two nodes with a copy of its symbol, far larger than its text.
std::uint64_t most_table_cells(const Limits& limits) {
  constexpr std::uint64_t bytes_per_cell = 8;
  return std::max(limits.bytes, Limits().bytes) / bytes_per_cell;
}

TableText table_text(std::string_view text, const ReadContext& context) {
  if (exceeds_table_size(text, context.limits)) {
    throw LimitReached(Code::too_large,
                       "This table has more than {} cells. A larger --max-bytes allows more.",
                       most_table_cells(context.limits));
  }
  return without_surroundings(in_one_spelling(plain_table_text(text)), context.alphabet);
}

Answer answer_in_table(const TableText& table, const ReadContext& context) {
  TableGrid grid = best_grid(table, context.alphabet);
  if (table.other_answer) {
    throw InputError(Code::two_answers, table.other_answer->place,
                     "This file has both a table and `{}:`. Keep the one that is your "
                     "answer.",
                     table.other_answer->text);
  }
  if (!table.has_arrow) refuse_state_as_heading(grid, context.alphabet);
  refuse_italic_names(grid);
  take_other_columns(grid, context.alphabet);
  apply_table_keys(table, grid);
  Answer answer{.explanation = table.explanation.text, .findings = grid.findings};
  answer.content = machine_from_document(TableTranslator(grid, context.limits).document(), context,
                                         answer.findings);
  const Machine& machine = std::get<Machine>(answer.content);
  if (none_of(grid.symbols, [&](const Cell& cell) {
        return context.alphabet.find(heading_symbol(cell.text)).has_value();
      })) {
    refuse_other_alphabet(machine, context, grid.symbols.front().place);
  }
  refuse_unknown_marks(machine);
  for (Finding& finding : answer.findings) {
    if (finding.code != Code::no_accepting_state) continue;
    finding.message =
        "No state is accepting, so every word is rejected. Put * before the name of "
        "each accepting state.";
  }
  return answer;
}

}  // namespace

bool has_start_row(std::string_view text) {
  const std::string plain = plain_table_text(text);
  const auto lines = split(plain, '\n');
  return any_of(lines, [](std::string_view line) { return leading_marks(line).start; });
}

bool exceeds_table_size(std::string_view text, const Limits& limits) {
  std::uint64_t cells = 0;
  for (std::size_t i = 1; i < text.size(); ++i) {
    const bool gap = text[i] == ' ' && text[i - 1] != ' ';
    cells += gap || std::string_view("\n\t|;,&:").find(text[i]) != std::string_view::npos ? 1 : 0;
  }
  return cells > most_table_cells(limits);
}

bool has_table(std::string_view text) {
  const std::string plain = in_one_spelling(plain_table_text(text));
  return has_rows_of_states(plain) ||
         (contains(plain, '(') && has_rows_of_states(with_pairs_as_words(plain)));
}

void refuse_other_alphabet(const Machine& machine, const ReadContext& context, Place place) {
  const Symbol own = context.alphabet.size();
  if (own == 0 || machine.alphabet.size() == own ||
      any_of(machine.edges, [&](const Edge& edge) { return edge.symbol < own; }))
    return;
  const auto& names = machine.alphabet.names();
  throw InputError(
      Code::other_alphabet, place,
      "The symbols here are read as {}, but the exercise's alphabet is {}. Check that this is the "
      "right answer, and that the symbols stand alone in their places.",
      short_list(mapped(std::span(names).subspan(own),
                        [](const std::string& name) { return "`" + name + "`"; })),
      context.alphabet.listed());
}

Answer read_plain_table(std::string_view text, const ReadContext& context) {
  return answer_in_table(table_text(text, context), context);
}

std::optional<Answer> read_table_among_keys(const AnswerFile& file, const ReadContext& context) {
  if (exceeds_table_size(file.text(), context.limits)) return std::nullopt;
  const TableText table = table_text(file.text(), context);
  if (table.start_line == 0 || (table.other_answer && !table.has_arrow)) return std::nullopt;
  try {
    return answer_in_table(table, context);
  } catch (const InputError& error) {
    Code code = error.finding.code;
    const bool has_rows = !table.other_answer &&
                          (table.has_arrow ? code != Code::no_table_header
                                           : code == Code::table_shape && has_table(file.text()));
    if (has_rows || code == Code::two_answers || code == Code::table_and_keys ||
        (code == Code::other_alphabet && has_table(file.text())))
      throw;
    return std::nullopt;
  }
}

}  // namespace deltahat
