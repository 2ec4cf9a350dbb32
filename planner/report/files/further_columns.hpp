// The columns of a written plan that come from the table of jobs.
#pragma once

#include "planner/rota/notation.hpp"

namespace shiftclass {

/// "label", if the jobs have those and `with_label`, and each column that is carried. None has the
/// heading of one of the plan's own columns, which --previous would take it for.
std::vector<std::string> further_headings(const Notation& notation, bool with_label = true);

/// One for each of those.
std::vector<std::string_view> further_cells(const Notation& notation, std::size_t job,
                                            bool with_label = true);

}  // namespace shiftclass
