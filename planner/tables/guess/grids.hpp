// Grids whose cells say yes or no, under headings that are slots of time, people or jobs.
#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// Whether a heading could be that of a slot: "9-12", "Mon 9:00-12:00", or "9:00" among others.
bool may_head_a_slot(std::string_view heading, const Draft& table);

/// Gives those columns their role, if they hold ticks.
void find_slots(Draft& table);

/// What the slots' headings mean where their order shows it: "9:00" lasts until the next begins,
/// and "1-2" after "12-1" is in the afternoon.
void order_slots(Draft& table, std::vector<std::string>& notes);

/// Rows that are times and name nobody, with a column of ticks for each person.
void find_people_across(Draft& table);

/// Whether the first column has names, and about all the others have ticks and no role.
bool is_all_ticks(const Draft& table);

/// Gives a grid of ticks a question if its corner, a title, or the name of its sheet or file speaks
/// of absence.
void doubt_ticks(Draft& staff);

/// Columns of ticks that are headed by the jobs or the people of the other table.
void link_grids(Draft& jobs, Draft& staff);

}  // namespace shiftclass::tables
