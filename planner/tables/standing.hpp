// Whether a row counts, by its status.
#pragma once

#include "planner/tables/table.hpp"

namespace shiftclass::tables {

/// Time off is taken out of a person's other rows, and a row that is cancelled is as if it were not
/// there.
enum class Standing : std::uint8_t { on, off, cancelled };

/// Throws InputError.
Standing standing_of(const Table& table, const TableRow& row);

/// The rows that a status leaves out, or makes time off.
std::size_t rows_off(const Table& table);

/// The statuses that are not known, so that their rows count. Each once, and quoted.
std::vector<std::string> unknown_statuses(const Table& table);

/// Whether the cell is such a status.
bool is_unknown_status(const Table& table, const TableRow& row, const Cell& cell);

/// The phrases that took rows out for one word in them. Each once, and quoted.
std::vector<std::string> phrases_taken_as_off(const Table& table);

}  // namespace shiftclass::tables
