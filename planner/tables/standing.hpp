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

/// Each once and quoted: the statuses that are not known, so that their rows count; or the phrases
/// that took rows out for one word in them.
std::vector<std::string> doubtful_statuses(const Table& table, bool of_rows_that_count);

}  // namespace shiftclass::tables
