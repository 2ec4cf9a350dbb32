// Whatever in a table bears on the plan is applied, or refused by name. These are the refusals.
#pragma once

#include "planner/tables/table.hpp"
#include "shiftclass/instance.hpp"

namespace shiftclass::tables {

/// Whether the answer to this question can depend on a column with this role.
bool is_used_by(Role role, Problem problem);

/// Throws InputError for a column that has no role and may bear on the plan, by its heading, by its
/// cells or by the other table; and for one whose role is in doubt. Each message names the option
/// that settles it.
void refuse_doubtful_columns(const Table& jobs, const Table& shifts, Problem problem);

/// The heading speaks of a place, which bears on a plan only through travel.
bool is_place(const Column& column);

/// Such as notes or a phone number: by its heading it says nothing of the plan.
bool is_remark(const Column& column);

}  // namespace shiftclass::tables
