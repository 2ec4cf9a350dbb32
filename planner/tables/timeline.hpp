// The times of the two tables, put on one axis. Clock times and dates become minutes.
#pragma once

#include <vector>

#include "planner/tables/options.hpp"
#include "planner/tables/table.hpp"

namespace shiftclass::tables {

struct TimedRow {
  std::size_t row = 0;  ///< Into the table's rows.
  Interval interval{};
  Label label{};      ///< The times as they were written.
  std::string day{};  ///< Of a shift that is repeated on each day.
};

struct Timeline {
  std::vector<TimedRow> jobs{};
  std::vector<TimedRow> shifts{};
  TimeStyle style{};
};

/// Adds to `notes` each rule that had to be used. Throws InputError.
Timeline timeline_of(const Table& jobs, const Table& shifts, const SheetOptions& options,
                     std::vector<std::string>& notes);

}  // namespace shiftclass::tables
