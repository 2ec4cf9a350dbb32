// What a heading suggests, before its cells are looked at.
#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// The column with this heading, at this position from 0, after --column and --ignore. Throws
/// InputError.
Candidate column_for(std::string heading, std::string unit, std::size_t position,
                     const Draft& table);

}  // namespace shiftclass::tables
