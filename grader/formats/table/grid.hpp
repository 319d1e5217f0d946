// Finds the header and the rows of a transition table among the lines of a file.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "grader/engine/alphabet.hpp"
#include "grader/formats/table/lines.hpp"

namespace deltahat {

struct TableGrid {
  CsvRow symbols;
  std::vector<TableLine> rows;  // after its name each has a cell for each symbol, or none
  std::vector<Finding> findings;
};

// The same for every spelling of a set. Pairs that differ only in order share it too.
std::string loose_state_key(std::string_view name);
// What a cell may name: each of its members, and its loose key.
std::vector<std::string> names_in_cell(std::string_view cell);

// `spaced` tables cannot show an empty cell. `alphabet`, the exercise's, may be empty. `start_line`
// is the file's line with the start state's row, or 0. Throws InputError where the cells do not
// line up with the symbols.
TableGrid find_grid(std::vector<TableLine> lines, bool spaced, const Alphabet& alphabet,
                    std::uint32_t start_line);

// The symbol in a heading such as "Input 0".
std::string_view heading_symbol(std::string_view heading);
// A heading such as "Accepting" or "Meaning".
bool heads_no_moves(std::string_view heading);

// A column of yes and no becomes marks on the rows, and one of remarks is dropped with a note.
// Throws InputError for a cell that is neither yes nor no, or that denies its row's mark.
void take_other_columns(TableGrid& grid, const Alphabet& alphabet);

}  // namespace deltahat
