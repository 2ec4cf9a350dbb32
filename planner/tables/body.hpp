// The rows under the header.
#pragma once

#include "planner/tables/columns/header.hpp"

namespace shiftclass::tables {

/// Takes the rows of the source, from its first, and settles the columns. Totals and remarks are
/// left out, and a day or a name that is written once is copied into the blank cells under it.
void read_body(Table& table, Header header, const RowSource& source, const SheetOptions& options,
               std::vector<std::string>& notes);

/// Throws InputError if so many rows are past the limit.
void require_within_rows(const Table& table, std::size_t rows);

}  // namespace shiftclass::tables
