// Tables beside the two: those of holidays and other absences, and those of who can do what.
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

/// If the staff have no skills of their own: the first sheet that is not `taken`, names some of the
/// staff, has no times, and has ticks under the jobs, or the skills that those need. The jobs and
/// the staff are linked already.
std::vector<Draft> skills_elsewhere(const TableFiles& files, const std::set<const Grid*>& taken,
                                    Draft& jobs, const Draft& staff);

}  // namespace shiftclass::tables
