// Rows of days that are written in part, or with more than a day.
#pragma once

#include <span>

#include "planner/tables/cells/rows.hpp"
#include "planner/tables/formats/spelling.hpp"

namespace shiftclass::tables {

/// The cells of the row at `index`. Dates that are all at midnight lose that time. The numbers 1,
/// 2, 3 and so on get the month and year of a title above them, such as "Rota March 2026".
std::vector<std::string> headings_in(std::span<const TableRow> rows, std::size_t index,
                                     const Spelling& spelling);

}  // namespace shiftclass::tables
