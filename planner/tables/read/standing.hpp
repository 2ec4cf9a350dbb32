// Whether a row counts, by its status.
#pragma once

#include "planner/tables/read/table.hpp"

namespace shiftclass::tables {

/// Time off is taken out of a person's other rows, and a row that is cancelled is as if it were not
/// there.
enum class Standing : std::uint8_t { on, off, cancelled };

/// Throws InputError.
Standing standing_of(const Table& table, const TableRow& row);

/// The rows that a status leaves out, or makes time off.
std::size_t rows_off(const Table& table);

}  // namespace shiftclass::tables
