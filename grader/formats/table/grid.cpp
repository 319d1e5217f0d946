#include "grader/formats/table/grid.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "grader/base/text.hpp"
#include "grader/exercise/notation/set_rows.hpp"
#include "grader/exercise/notation/sets.hpp"
#include "grader/formats/answer_file.hpp"

namespace deltahat {
namespace {

bool is_prose_word(std::string_view word) {
  constexpr std::string_view words =
      " = is are has the means denotes marks indicates represents stands remembers ";
  return words.find(' ' + ascii_lower(word) + ' ') != std::string_view::npos;
}

Place line_place(const TableLine& line) {
  const Place first = line.cells.front().place;
  const Place last = line.cells.back().place;
  if (first.line != last.line) return first;
  return {first.line, first.column, last.column + last.length - first.column};
}

// Without the empty cells at the end.
std::size_t filled_size(const CsvRow& cells) {
  std::size_t size = cells.size();
  while (size > 0 && cells[size - 1].text.empty()) --size;
  return size;
}

class GridFinder {
 public:
  GridFinder(std::vector<TableLine> lines, bool spaced, const Alphabet& alphabet)
      : lines_(std::move(lines)), spaced_(spaced), alphabet_(alphabet) {
    for (const TableLine& line : lines_) names_.insert(loose_state_key(line.name.text));
  }

  TableGrid find(std::uint32_t start_line) {
    const std::size_t start = start_index(start_line);
    model_ = lines_[start];
    for (std::size_t i = 0; i < lines_.size(); ++i) {
      const bool fits = lines_[i].width() == model_.width();
      if (fits && holds_only_states(lines_[i])) plain_rows_.insert(lines_[i].name.text);
      if (i < start) continue;
      if (fits || (lines_[i].width() > 0 && names_a_state(first_cell(lines_[i]))))
        note_targets(lines_[i]);
    }
    std::size_t first = start;
    while (first > 0 && is_row_above(first - 1, lines_[start])) note_targets(lines_[--first]);
    std::size_t header = first;
    while (header > 0 && is_comment(lines_[header - 1]) && header > 1 &&
           lines_[header - 1].cells.size() > lines_[start].width() + 1) {
      --header;
    }
    if (header == 0) {
      throw InputError(Code::no_table_header, line_place(lines_[first]),
                       "The table has no header. Put a line with the symbols above the rows.");
    }
    for (std::size_t i = first; i < lines_.size(); ++i) take_line(std::move(lines_[i]), i <= start);
    if (spaced_) {
      match_spaced(lines_[header - 1]);
    } else {
      match_separated(lines_[header - 1]);
    }
    return std::move(grid_);
  }

 private:
  static bool is_comment(const TableLine& line) {
    const std::string& first = line.cells.front().text;
    return first.starts_with('#') || first.starts_with("//");
  }

  bool names_a_state(const Cell& cell) const {
    if (cell.text.find_first_of("{[") == 0 && cell.text.find('"') != std::string::npos) return true;
    const auto names = names_in_cell(cell.text);
    return any_of(names, [&](const std::string& name) {
      return name.empty() || means_empty_set(name) || names_.count(name) != 0;
    });
  }

  bool holds_only_states(const TableLine& line) const {
    return line.width() > 0 &&
           std::all_of(line.cells.end() - static_cast<std::ptrdiff_t>(line.width()),
                       line.cells.end(), [&](const Cell& cell) { return names_a_state(cell); });
  }

  bool is_target(const TableLine& line) const {
    return targets_.count(loose_state_key(line.name.text)) != 0;
  }

  void note_targets(const TableLine& line) {
    for (std::size_t i = line.name_column + 1; i < line.cells.size(); ++i) {
      for (std::string& name : names_in_cell(line.cells[i].text)) targets_.insert(std::move(name));
    }
  }

  // `start_line` was chosen before the cells were known, so a row that is plain to see overrules
  // it.
  std::size_t start_index(std::uint32_t start_line) const {
    const auto first_line = [&](auto test) { return find_if(lines_, test); };
    auto line = first_line([&](const TableLine& each) {
      return each.cells.front().place.line <= start_line &&
             start_line <= each.cells.back().place.line;
    });
    const auto is_plain = [&](const TableLine& each) {
      return each.start && holds_only_states(each);
    };
    if (line == lines_.end() || !is_plain(*line)) {
      auto other = first_line(is_plain);
      if (other == lines_.end() && (line == lines_.end() || !line->start)) {
        other = first_line([](const TableLine& each) { return each.start; });
      }
      if (other != lines_.end()) line = other;
    }
    if (line == lines_.end() &&
        none_of(lines_, [&](const TableLine& each) { return holds_only_states(each); })) {
      throw unrecognised_text(lines_.empty() ? Place{} : line_place(lines_.front()));
    }
    if (line == lines_.end()) {
      throw InputError(Code::no_start_state, lines_.size() > 1 ? lines_[1].name.place : Place{},
                       "The table has no start state. Put -> before its name, as in `-> A`.");
    }
    return static_cast<std::size_t>(line - lines_.begin());
  }

  // States may be numbered like the symbols, so the header can look much like a row.
  bool is_row_above(std::size_t index, const TableLine& start) const {
    const TableLine& line = lines_[index];
    if (index == 0 || (spaced_ && line.width() != start.width())) return false;
    if (!spaced_ && line.name_column != start.name_column) return false;
    if (line.is_marked() || is_target(line)) return true;
    if (is_corner_label(line.name.text) || is_comment(line)) return false;
    const TableLine& above = lines_[index - 1];
    const bool symbols = ends_in_symbols(line, line.width());
    if (line.after_gap && (symbols || above.cells.size() < line.width())) return false;
    if (!symbols && ends_in_symbols(above, line.width())) return true;
    return holds_only_states(line) && filled_size(above.cells) >= line.width();
  }

  // Whether its last `count` cells are all symbols of the exercise.
  bool ends_in_symbols(const TableLine& line, std::size_t count) const {
    const std::size_t end = filled_size(line.cells);
    for (std::size_t i = end - std::min(count, end); i < end; ++i) {
      const std::string_view text = without_markup(line.cells[i].text);
      if (!alphabet_.find(text) && (text.empty() || !may_mean_epsilon(text))) return false;
    }
    return count > 0 && count <= end;
  }

  static const Cell& first_cell(const TableLine& line) { return line.cells[line.name_column + 1]; }

  // Of the cells after the name. An empty one does not count.
  std::size_t count_states(const TableLine& line) const {
    return static_cast<std::size_t>(std::count_if(
        line.cells.end() - static_cast<std::ptrdiff_t>(line.width()), line.cells.end(),
        [&](const Cell& cell) { return !cell.text.empty() && names_a_state(cell); }));
  }

  // `q2 is dead`, `* = accepting` or `q0: no 1 yet`.
  bool is_sentence(const TableLine& line) const {
    const auto is_wordy = [&](const std::string& word) {
      return is_prose_word(word) && plain_rows_.count(word) == 0;
    };
    if (is_wordy(line.name.text) && !(line.width() == model_.width() && is_target(line)))
      return true;
    if (!spaced_) {
      const bool phrase = line.name.text.find(' ') != std::string::npos;
      return phrase && !is_target(line) && count_states(line) == 0;
    }
    const bool label = line.has_colon && !model_.has_colon;
    if (label && (line.width() != model_.width() || !holds_only_states(line))) {
      return !is_target(line) || taken_.count(canonical_state_name(line.name.text)) != 0 ||
             count_states(line) == 0;
    }
    if (line.width() == 0 ||
        (names_a_state(first_cell(line)) && !is_wordy(first_cell(line).text))) {
      return false;
    }
    return any_of(line.cells, [&](const Cell& cell) {
      return is_wordy(cell.text) || (cell.text.ends_with(':') && !model_.has_colon);
    });
  }

  // In doubt a line is a row: a faulty row is refused, but a skipped one would change the machine.
  bool is_row_below(const TableLine& line) const {
    if (is_sentence(line)) return false;
    const bool apart = line.after_gap || below_table_ || (!spaced_ && line.cells.size() == 1);
    if (!apart && !spaced_) return true;
    const bool fits = line.width() == model_.width();
    const bool repeated = taken_.count(canonical_state_name(line.name.text)) != 0;
    if (is_target(line) && !repeated) {
      return !apart || line.width() <= model_.width() || names_a_state(first_cell(line));
    }
    if (holds_only_states(line)) return fits || !apart;
    const std::size_t states = count_states(line);
    if (!fits) return !apart && (line.width() == 0 ? !line.in_italics : 2 * states >= line.width());
    if (repeated) return states > 0;
    return !apart || (states > 0 && (line.is_marked() || !spaced_));
  }

  void take_line(TableLine line, bool is_row) {
    const bool full = holds_only_states(line) && line.width() == model_.width();
    if (is_comment(line) && !full && line.name.place != model_.name.place) return;
    if (is_row || is_row_below(line)) {
      taken_.insert(canonical_state_name(line.name.text));
      return grid_.rows.push_back(std::move(line));
    }
    if (std::exchange(below_table_, true)) return;
    grid_.findings.push_back(Note(Code::text_below_table, line_place(line),
                                  "This line is not read as a row of the table."));
  }

  InputError mismatch(const TableLine& row, std::size_t cells) const {
    return {Code::table_shape,
            line_place(row),
            "The row of `{}` has {}, but the header has {}. Give each symbol one cell: "
            "write ∅ or - for no move, and {{A, B}} for several targets.",
            row.name.text,
            counted(cells, "cell"),
            counted(grid_.symbols.size(), "symbol")};
  }

  // Taking a symbol for the corner's label would shift every column, so it must be plain to see.
  bool is_in_corner(const Cell& cell, const Cell& last) const {
    if (alphabet_.find(cell.text) || may_mean_epsilon(cell.text)) return false;
    if (is_corner_label(cell.text) || !alphabet_.empty()) return true;
    if (count_code_points(cell.text) > 2 && count_code_points(last.text) == 1) return true;
    if (cell.text == "Q" || cell.text == "q") return true;
    const TableLine& row = grid_.rows.front();
    return cell.place.column < row.name.place.column + row.name.place.length &&
           cell.text.find_first_of("0123456789") == std::string::npos && cell.text != "a";
  }

  void match_spaced(const TableLine& header) {
    std::size_t widest = 0;
    for (const TableLine& row : grid_.rows) widest = std::max(widest, row.width());
    const CsvRow& cells = header.cells;
    std::size_t corner = 0;
    while (corner + 1 < cells.size() && is_in_corner(cells[corner], cells.back()) &&
           (corner + widest < cells.size() || is_corner_label(cells[corner].text))) {
      ++corner;
    }
    grid_.symbols.assign(cells.begin() + static_cast<std::ptrdiff_t>(corner), cells.end());
    if (widest == 0) throw mismatch(grid_.rows.front(), 0);
    for (const TableLine& row : grid_.rows) {
      // A name alone is a state without moves.
      if (row.width() != grid_.symbols.size() && row.width() > 0) throw mismatch(row, row.width());
    }
  }

  void match_separated(const TableLine& header) {
    const TableLine& model = grid_.rows.front();
    std::size_t widest = 0;
    for (const TableLine& row : grid_.rows) widest = std::max(widest, filled_size(row.cells));
    // The header may lack the empty cell that belongs above the names.
    const bool shifted =
        header.name_column <= model.name_column && !is_corner_label(header.name.text) &&
        header.cells.size() < model.cells.size() && filled_size(header.cells) < widest;
    const std::size_t first = shifted ? header.name_column : model.name_column + 1;
    for (std::size_t i = first; i < filled_size(header.cells); ++i) {
      grid_.symbols.push_back(header.cells[i]);
    }
    if (grid_.symbols.empty()) throw mismatch(model, model.width());
    if (!shifted && first <= header.cells.size() && alphabet_.find(header.cells[first - 1].text)) {
      throw InputError(Code::table_shape, header.cells[first - 1].place,
                       "This symbol stands above the states' names. Move the header one cell to "
                       "the right.");
    }
    for (const TableLine& row : grid_.rows) check_separated(row, model);
  }

  void check_separated(const TableLine& row, const TableLine& model) const {
    // With a column for the marks, an unmarked row may have lost its empty first cell.
    const bool aligned = row.name_column == model.name_column ||
                         (row.name_column < model.name_column && row.width() == model.width());
    if (!aligned || row.name.text.empty()) {
      throw InputError(Code::table_shape, line_place(row),
                       "This row has no state's name in the column of names. Start each row with "
                       "its state.");
    }
    const std::size_t cells = filled_size(row.cells) - row.name_column - 1;
    if (cells > grid_.symbols.size()) throw mismatch(row, cells);
    if (row.width() > 0 && row.width() < grid_.symbols.size()) throw mismatch(row, row.width());
  }

  std::vector<TableLine> lines_;
  bool spaced_;
  const Alphabet& alphabet_;
  std::unordered_set<std::string> names_;       // that any line starts with
  std::unordered_set<std::string> targets_;     // that the rows' cells mention
  std::unordered_set<std::string> plain_rows_;  // the names of lines that can only be rows
  std::unordered_set<std::string> taken_;       // the names of the rows so far
  TableLine model_;                             // the start state's row
  bool below_table_ = false;
  TableGrid grid_;
};

}  // namespace

std::string loose_state_key(std::string_view name) {
  MemberList members = MemberList::of_text(name);
  if (members.notation == MemberList::Notation::bare && members.names.size() == 1) {
    return replace_all(name, ", ", ",");
  }
  return members.names.size() == 1 ? (members.names[0].empty() ? "∅" : members.names[0])
                                   : set_name(std::move(members.names));
}

std::vector<std::string> names_in_cell(std::string_view cell) {
  cell = read_marks(cell).name;
  std::vector<std::string> names = MemberList::of_text(cell).names;
  names.push_back(loose_state_key(cell));
  return names;
}

TableGrid find_grid(std::vector<TableLine> lines, bool spaced, const Alphabet& alphabet,
                    std::uint32_t start_line) {
  return GridFinder(std::move(lines), spaced, alphabet).find(start_line);
}

}  // namespace deltahat
