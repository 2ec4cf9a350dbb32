// The columns of limits, buffers, levels, the skills of crews, and places.
#pragma once

#include "planner/tables/read/read.hpp"
#include "planner/tables/read/timeline.hpp"

namespace shiftclass::tables {

/// After the jobs, their rules and the shifts have been read.
void read_duty_columns(const Tables& tables, const Timeline& timeline, const Settings& settings,
                       Questions& questions, Spreadsheet& sheet);

/// After that, and before the licences are resolved.
void read_crew_skills(const Table& jobs, const Timeline& timeline, Questions& questions,
                      Spreadsheet& sheet);

}  // namespace shiftclass::tables
