// Rules that a table states in passing: in words for parts of the day, in a remark, or in a column
// that only makes sense beside one of the other table. None can be applied without guessing.
#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// Throws InputError if the column, which is not ignored, has such a hint.
void refuse_hints(const Draft& table, std::size_t position, const Draft& other);

/// The first x, if other cells say yes in another way.
std::optional<Cell> doubtful_cross(const Draft& table);

}  // namespace shiftclass::tables
