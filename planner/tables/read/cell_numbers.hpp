// The number in a cell, by its table's decimal mark.
#pragma once

#include "planner/tables/read/cell.hpp"

namespace shiftclass::tables {

/// Both enter the cell in the ledger, and throw InputError with its place.
Rational cell_number(const Cell& cell);
std::int64_t cell_count(const Cell& cell, std::int64_t least, std::int64_t most);

}  // namespace shiftclass::tables
