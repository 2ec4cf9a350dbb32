// The columns that say who does a job, how many, and whether it must be done.
#pragma once

#include "planner/tables/read/read.hpp"
#include "planner/tables/read/timeline.hpp"
#include "planner/tables/read/workers.hpp"

namespace shiftclass::tables {

/// The rota has its jobs and its shifts, which have their ids. The second throws InputError.
void read_job_rules(const Table& table, const Timeline& timeline, const Workers& workers,
                    const Settings& settings, Questions& questions, Spreadsheet& sheet);
void read_required(const Table& table, const std::vector<TimedRow>& rows, Spreadsheet& sheet);

}  // namespace shiftclass::tables
