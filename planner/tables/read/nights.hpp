// Which side of midnight a time is on.
#pragma once

#include "planner/tables/read/pattern.hpp"
#include "planner/tables/read/timeline.hpp"

namespace shiftclass::tables {

/// Where there are no days: moves whatever begins before the day starts into the next morning.
void start_the_day(Timeline& timeline, const Settings& settings, std::vector<std::string>& notes);

/// Adds a caveat if a job in the small hours is listed after one in the evening of the same day.
void doubt_small_hours(const std::vector<Pattern>& jobs, std::vector<std::string>& caveats);

/// Forms that offer no 24:00 make people write 23:59. Hours that end then run on to midnight, if a
/// job needs that minute. A caveat says so.
void run_to_midnight(Timeline& timeline);

}  // namespace shiftclass::tables
