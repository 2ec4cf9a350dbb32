// From what each heading suggests to one role for each column, by the cells and the other columns.
#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// A column that loses its role to a better one becomes unused, and keeps its guess. It also
/// decides whether the rows are people.
void settle_columns(Draft& table);

}  // namespace shiftclass::tables
