// The rows above a table, and those of its header.
#pragma once

#include "planner/tables/read/header_rows.hpp"
#include "planner/tables/read/legend.hpp"
#include "planner/tables/read/table.hpp"

namespace shiftclass::tables {

/// The date that follows these words in a title, and whether the title says no more than that.
std::optional<std::pair<std::string, bool>> date_after(std::string_view words,
                                                       const TableRow& title,
                                                       const Spelling& spelling);

/// Adds the row to the table's weeks if it is such a title. True if it says no more than that.
bool take_week_title(Table& table, const TableRow& row);

/// Takes the week from a title, and passes over whatever else these rows say that the header does
/// not. `day_row` is the number of one that heads the first rows of the table, or 0.
void read_titles(Table& table, std::span<const TableRow> rows, const BoundHeader& header,
                 const Legend& legend, std::size_t day_row);

}  // namespace shiftclass::tables
