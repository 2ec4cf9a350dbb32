// How a column of values or priorities ranks the jobs.
#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// Gives the column its scale, and a number for each word such as "High" or "P2".
void settle_scale(Draft& jobs, std::size_t position);

}  // namespace shiftclass::tables
