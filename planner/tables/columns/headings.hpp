// What a heading suggests, before its cells are looked at.
#pragma once

#include "planner/tables/columns/roles.hpp"
#include "planner/tables/options.hpp"

namespace shiftclass::tables {

/// The column with this heading, at this position from 0, after --column and --ignore.
Column column_for(std::string heading, std::string unit, std::size_t position, Sheet sheet,
                  const SheetOptions& options);

/// Whether the HEADING of an option speaks of this column.
bool is_selected(std::string_view selector, const Column& column, std::size_t position,
                 Sheet sheet);

/// HEADING=ROLE, split. Throws InputError.
std::pair<std::string_view, std::string_view> heading_and_role(std::string_view option);

}  // namespace shiftclass::tables
