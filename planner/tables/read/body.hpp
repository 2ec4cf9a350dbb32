// From the rows of a grid to those of a table.
#pragma once

#include "planner/tables/read/table.hpp"

namespace shiftclass::tables {

/// Finds the header, and gives the table its columns, rows and ledger. Remarks are passed over, and
/// a day or a name that is written once is copied into the blank cells under it. `legend_rows` are
/// those of another sheet, or null; what is used is taken out of them. Throws InputError.
void read_body(Table& table, std::span<const TableRow> rows, std::vector<TableRow>* legend_rows,
               const Settings& settings, Questions& questions, std::vector<std::string>& notes);

}  // namespace shiftclass::tables
