// What each job is worth: its value, or what its priority is turned into.
#pragma once

#include "planner/tables/read/read.hpp"
#include "planner/tables/read/timeline.hpp"

namespace shiftclass::tables {

/// The rota has its jobs and its gap. `rows` are the jobs' rows. Throws InputError.
void read_values(const Table& table, const std::vector<TimedRow>& rows, Spreadsheet& sheet);

}  // namespace shiftclass::tables
