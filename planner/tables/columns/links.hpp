// Columns whose role only the other table shows.
#pragma once

#include "planner/tables/options.hpp"
#include "planner/tables/table.hpp"

namespace shiftclass::tables {

/// "Room" assigns a job if it holds the names of the second table, "Role" is a skill if both tables
/// have it, and "Hoist" is one if the other table lists it. Throws InputError if --column or
/// --ignore names a heading that neither has.
void link_tables(Table& jobs, Table& shifts, const SheetOptions& options);

/// The skill that a column of yes and no is about: "hoist" for "Needs hoist?".
std::string skill_of_flag(const Column& column);

}  // namespace shiftclass::tables
