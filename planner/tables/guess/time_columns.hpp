#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// The part of settle_columns that finds the days, the times and the breaks.
void settle_time_columns(Draft& table);

/// A flight leaves and then arrives, and an aircraft on the ground arrives and then leaves.
bool is_arrival_or_departure(const Candidate& column);

}  // namespace shiftclass::tables
