// From what each heading suggests to one role for each column, by the cells and the other columns.
#pragma once

#include "planner/tables/options.hpp"
#include "planner/tables/table.hpp"

namespace shiftclass::tables {

/// A column that loses its role to a better one becomes unused, and keeps its guess. It also
/// decides whether the rows are people.
void settle_columns(Table& table, const SheetOptions& options);

/// Whether the columns say when each row is.
bool has_times(const Table& table);
/// Whether its rows have dates or weekdays.
bool is_dated(const Table& table);

/// The heading is "name", which may be that of a shift or of a person.
bool is_bare_name(const Column& column);

}  // namespace shiftclass::tables
