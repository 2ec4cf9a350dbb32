// Columns whose role only the other table shows.
#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// "Room" assigns a job if it holds the names of the second table, "Role" is a skill if both tables
/// have it, and "Hoist" is one if the other table lists it.
void link_tables(Draft& jobs, Draft& shifts);

/// Where no column gives the jobs their ids, one that has no role and no question may name them.
void choose_label(Draft& jobs);

/// The skill that a column of yes and no is about: "hoist" for "Needs hoist?".
std::string skill_of_flag(const Candidate& column);

}  // namespace shiftclass::tables
