// What the headings of times say of their zone.
#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// The minutes ahead of UTC, for the cell of a heading such as "Start (UTC)" or "Start GMT+1".
/// Throws InputError.
std::optional<int> offset_in_heading(const Cell& cell);

/// A name such as EST does not give an offset, since people write it in summer too. Throws
/// InputError if the headings name two zones.
void require_one_named_zone(const Draft& jobs, const Draft& shifts);

}  // namespace shiftclass::tables
