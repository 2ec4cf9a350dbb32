// A long model that never falls apart, such as a year of shifts round the clock, still nearly does.
// A pivot of the simplex method takes time in proportion to the whole, and so does the number of
// pivots. Solving it slice by slice first leaves only the seams to the whole.
#pragma once

#include "lib/search/model/model.hpp"

namespace shiftclass::engine {

/// For each shift its slice of time, from 0. Empty unless there are several, and few classes have
/// options in more than one.
std::vector<int> time_slices(const Model& model);

}  // namespace shiftclass::engine
