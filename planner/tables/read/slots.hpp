// A row may give several stretches of time: two ranges in a cell, or a cell for each day. Each is a
// slot.
#pragma once

#include <functional>

#include "planner/tables/read/table.hpp"

namespace shiftclass::tables {

/// A cell that is blank does not exist here.
struct Slot {
  std::size_t row = 0;  ///< Into the table's rows.
  Cell start{};         ///< If there is none, the slot is the whole of its days.
  Cell finish{};
  Cell duration{};
  Cell date{};
  Cell end_date{};
  Cell days{};
  Cell week{};            ///< The first date of the week that the weekdays are in.
  Cell person{};          ///< Where a heading names the person.
  Cell count{};           ///< Where each day has its own.
  bool is_range = false;  ///< Start and finish share a cell.
  bool is_off = false;
};

/// What is said of the empty end of an absence.
inline constexpr const char* open_absence =
    "is empty, which may mean one day or until further notice; write the last day";

struct BreakCells {
  Cell start{};
  Cell finish{};
  Cell length{};  ///< In place of the finish.
};

/// Rows that are cancelled have none. A row at fault adds to the questions, also if `visit` throws
/// InputError.
void for_each_slot(const Table& table, Questions& questions,
                   const std::function<void(const Slot&)>& visit);
/// The same, for the time off that the table gives apart from anybody's hours: each row of a table
/// of absences, and what columns such as `days-off` say.
void for_each_absence(const Table& table, Questions& questions,
                      const std::function<void(const Slot&)>& visit);

std::vector<BreakCells> breaks_in(const Table& table, const TableRow& row);

/// Whether the columns of days hold counts of people.
bool counts_by_day(const Table& table);

}  // namespace shiftclass::tables
