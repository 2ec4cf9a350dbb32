// Rows of the second table that make an exception to a row for more days.
#pragma once

#include "planner/tables/read/timeline.hpp"
#include "planner/tables/read/workers.hpp"

namespace shiftclass::tables {

/// A day off cancels that day of a row that is for more days. From a long row it takes the day out,
/// as time off with hours does from any row.
void take_time_off(std::vector<TimedRow>& rows, const Workers& workers, bool of_people);

/// A person's hours for a few days replace those days of a row that is for more days, if the two
/// overlap and the skills are no others. Otherwise they add to it. A caveat says which was done.
void take_other_hours(const Table& table, std::vector<TimedRow>& rows, const Workers& workers,
                      std::vector<std::string>& caveats);

}  // namespace shiftclass::tables
