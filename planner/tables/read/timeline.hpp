// The times of the two tables, put on one axis. Clock times and days become minutes.
#pragma once

#include <vector>

#include "planner/tables/read/table.hpp"

namespace shiftclass::tables {

inline constexpr std::int64_t most_dates = 366;

/// A row, on one of its days.
struct TimedRow {
  std::size_t row = 0;  ///< Into the table's rows.
  Interval interval{};
  Label label{};         ///< The times as they were written.
  std::string suffix{};  ///< The day, where that tells it from the others of its row.
  std::vector<Interval> breaks{};
  std::int64_t day = 0;
  std::size_t breadth = 0;  ///< How many weekdays the row is for; 0 if it is for a date.
  bool is_off = false;
  bool is_whole_days = false;
  Cell person{};  ///< See Slot.
  Cell count{};
  std::int64_t dates = 0;  ///< How many dates the row is valid for, up to `most_dates`.
};

/// Time off that stands apart from the person's hours.
struct Absence {
  const Table* table = nullptr;
  std::size_t row = 0;  ///< Into that table's rows.
  Interval interval{};
  bool is_whole_days = false;
};

struct Timeline {
  std::vector<TimedRow> jobs{};
  std::vector<TimedRow> shifts{};
  std::vector<Absence> absences{};
  std::vector<std::size_t> always_away{};  ///< The rows of people that have no days or hours, and a
                                           ///< status such as "sick".
  TimeStyle style{};
  std::array<std::string, 2> kinds{};  ///< In words, by sheet.
  std::vector<std::string> caveats{};  ///< The readings that could well be meant otherwise.
};

/// It adds to `notes` each rule that had to be used. A row at fault adds to the questions, and is
/// left out. Throws InputError.
Timeline timeline_of(const Tables& tables, const Reading& reading, Questions& questions,
                     std::vector<std::string>& notes);

}  // namespace shiftclass::tables
