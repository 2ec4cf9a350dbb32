// Tables of holidays and other absences: under a title in the sheet of the people, in a further
// sheet, or in a file of their own.
#pragma once

#include "planner/tables/guess/rows.hpp"

namespace shiftclass::tables {

/// Takes those that stand under a title, such as "Holidays", out of the rows of the staff.
std::vector<Draft> absences_under_titles(Located& staff, const Search& search,
                                         Questions& questions);

/// The table that --absences or --absences-sheet gives. Without those, each sheet whose name speaks
/// of absences, if it names some of the staff and its days can be compared with those of the jobs.
/// Any other sheet stays unread. Throws InputError.
std::vector<Draft> absences_elsewhere(const TableFiles& files, const std::string& wanted_sheet,
                                      const Draft& jobs, const Draft& staff, Questions& questions);

}  // namespace shiftclass::tables
