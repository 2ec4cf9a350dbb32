// The content of each file that a report can become.
#pragma once

#include <functional>

#include "planner/report/report.hpp"

namespace shiftclass {

/// The result, with its explanation and refinement if it has them.
std::string result_json(const Report& report);

/// A row for each job. No cell is one that a spreadsheet would run as a formula.
std::string assignment_csv(const Report& report);

/// The assignment, the rota by person, and the summary. Throws OutputError.
std::string plan_workbook(const Report& report);

struct CalendarOptions {
  std::string person{};    ///< If not empty, only the jobs of the lane with this name.
  std::int64_t stamp = 0;  ///< When the rota was last changed, in seconds from 1970.
  /// From the rota's times to minutes from 1970.
  std::function<Rational(const Rational&)> dated{};
  bool is_utc = false;  ///< Otherwise those are the clock's times wherever the reader is.
};

/// An event for each job and person, in iCalendar. Throws OutputError past the year 3000.
std::string plan_calendar(const Report& report, const CalendarOptions& options);

std::string gantt_svg(const Report& report);

}  // namespace shiftclass
