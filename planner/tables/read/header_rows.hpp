// The header that a reading describes, and which of its rules each column has.
#pragma once

#include <span>

#include "planner/tables/read/cell.hpp"

namespace shiftclass::tables {

/// A header of two rows has a day, or "Break", over each "Start" and "End"; weekdays over dates; or
/// a day over its slots. This gives the headings of the row at `index`, each after what stands over
/// it. They are as they were if the row above is no such row.
std::vector<std::string> headings_of_two_rows(std::span<const TableRow> rows, std::size_t index,
                                              const Spelling& spelling);

struct BoundHeader {
  std::size_t index = 0;       ///< Of the row of headings, or of its lower row.
  std::size_t first_data = 0;  ///< Both are into the rows.
  std::vector<Column> columns{};
  std::vector<const ColumnRule*> rules{};  ///< For each column. Null for one that is new.
};

/// The first row that has each heading of the reading that has a role. With `is_lenient`, the one
/// that has the most. It refers to the reading. Throws InputError.
BoundHeader bind_header(std::span<const TableRow> rows, const TableReading& reading,
                        const Spelling& spelling, const std::string& origin,
                        bool is_lenient = false);

/// Adds a column that has no heading.
void add_column(BoundHeader& header, const TableReading& reading);

}  // namespace shiftclass::tables
