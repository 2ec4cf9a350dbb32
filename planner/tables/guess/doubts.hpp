// A column that may bear on the plan, and has no role, is a question and not just unread.
#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// Gives such a column its question, by its heading, by its cells or by the other table; and so too
/// one whose role is in doubt. Each question names the option that settles it.
void doubt_columns(Draft& jobs, Draft& shifts, Problem problem);

}  // namespace shiftclass::tables
