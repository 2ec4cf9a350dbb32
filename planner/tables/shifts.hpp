// The second table as the shifts of a rota.
#pragma once

#include "planner/tables/spreadsheet.hpp"
#include "planner/tables/times/timeline.hpp"
#include "planner/tables/workers.hpp"

namespace shiftclass::tables {

/// Takes time off out of `rows`, which are then those of the shifts. The licences are left as
/// resolve_licences takes them. Throws InputError.
void read_shifts(const Table& table, std::vector<TimedRow>& rows, const Workers& workers,
                 const SheetOptions& options, Spreadsheet& sheet);

}  // namespace shiftclass::tables
