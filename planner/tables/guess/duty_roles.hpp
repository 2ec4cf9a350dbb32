#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// Gives roles for limits, buffers, sizes and places to columns that have none.
void find_duty_roles(Draft& jobs, Draft& staff);

}  // namespace shiftclass::tables
