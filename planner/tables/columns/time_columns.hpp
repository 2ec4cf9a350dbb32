#pragma once

#include "planner/tables/options.hpp"
#include "planner/tables/table.hpp"

namespace shiftclass::tables {

/// The part of settle_columns that finds the days, the times and the breaks.
void settle_time_columns(Table& table, const SheetOptions& options);

/// A flight leaves and then arrives, and an aircraft on the ground arrives and then leaves.
bool is_arrival_or_departure(const Column& column);

}  // namespace shiftclass::tables
