// From a draft to the reading of its table.
#pragma once

#include "planner/tables/guess/draft.hpp"
#include "planner/tables/reading/questions.hpp"

namespace shiftclass::tables {

/// Columns that differ only in their day or their times get one pattern, which fits next week's
/// too.
TableReading reading_of(const Draft& table, Questions& questions);

}  // namespace shiftclass::tables
