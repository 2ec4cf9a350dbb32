// From a header to a draft with its rows and the roles of its columns.
#pragma once

#include "planner/tables/guess/sheets.hpp"
#include "planner/tables/reading/questions.hpp"

namespace shiftclass::tables {

/// Remarks, totals and a legend are not among its rows. If there is no header, the widest of the
/// first rows stands for one, and there is a question. Throws InputError.
Draft draft_of(Located found, Questions& questions);

}  // namespace shiftclass::tables
