// Rules that a table states in passing: in words for parts of the day, in a remark, or in a column
// that only makes sense beside one of the other table. None can be applied without guessing.
#pragma once

#include "planner/tables/table.hpp"

namespace shiftclass::tables {

/// Throws InputError if the column, which is not ignored, has such a hint.
void refuse_hints(const Table& table, std::size_t position, const Table& other);

/// Throws InputError for an x where other cells say yes in another way.
void refuse_crosses(const Table& table);

}  // namespace shiftclass::tables
