// Holidays and other absences, from a table of their own or from columns beside a person's hours.
#pragma once

#include "planner/tables/read/time_reader.hpp"
#include "planner/tables/read/timeline.hpp"
#include "planner/tables/read/workers.hpp"

namespace shiftclass::tables {

/// Gives the timeline, which has its jobs, the absences on the days of those. They add no day to
/// it.
void place_absences(const Tables& tables, const TimeReader& reader, Timeline& timeline,
                    Questions& questions);

/// A whole day of absence cancels the rows that begin on it. Any absence is a break in the other
/// rows that it overlaps.
void take_absences(const std::vector<Absence>& absences, const Workers& workers,
                   std::vector<TimedRow>& rows);

}  // namespace shiftclass::tables
