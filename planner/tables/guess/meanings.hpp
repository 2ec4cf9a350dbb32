// What each word in a table's cells means, for the role of its column. A word that is given no
// meaning here raises a question when it is read.
#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// Fills in the meanings of each column that has a role. The table has its languages.
void find_meanings(Draft& table, const Draft& jobs);

}  // namespace shiftclass::tables
