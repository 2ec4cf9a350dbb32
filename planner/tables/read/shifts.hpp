// The second table as the shifts of a rota.
#pragma once

#include "planner/tables/read/read.hpp"
#include "planner/tables/read/timeline.hpp"
#include "planner/tables/read/workers.hpp"

namespace shiftclass::tables {

/// Takes time off out of the timeline's rows, which are then those of the shifts. The licences are
/// left as resolve_licences takes them. Throws InputError.
void read_shifts(const Table& table, Timeline& timeline, const Workers& workers,
                 Spreadsheet& sheet);

}  // namespace shiftclass::tables
