// Decomposition in time, for a warm start of the simplex method. A model such as a year of shifts
// round the clock is one component, but nearly block diagonal. Both the time of a pivot and the
// number of pivots grow with the whole model. So each slice of time is solved by itself first, and
// the whole LP then has only to mend the borders between slices.
#pragma once

#include "lib/search/model/model.hpp"

namespace shiftclass::search {

/// For each shift its slice of time, from 0. Empty unless there are several, and few classes have
/// options in more than one.
std::vector<int> time_slices(const Model& model);

}  // namespace shiftclass::search
