// The columns of a transition table that hold no moves.
#pragma once

#include <string_view>

#include "grader/formats/table/grid.hpp"

namespace deltahat {

// The symbol in a heading such as "Input 0".
std::string_view heading_symbol(std::string_view heading);
// A heading such as "Accepting" or "Meaning".
bool heads_no_moves(std::string_view heading);

// A column of yes and no becomes marks on the rows, and one of remarks is dropped with a note.
// Throws InputError for a cell that is neither yes nor no, or that denies its row's mark.
void take_other_columns(TableGrid& grid, const Alphabet& alphabet);

}  // namespace deltahat
