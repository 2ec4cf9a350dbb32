// Greedy rounding. The values are rounded down, the largest fractions are rounded up where their
// rows have room, and each job that is left takes the option with the most room.
#pragma once

#include <vector>

#include "lib/search/model/model.hpp"

namespace shiftclass::search {

/// Every job gets an option, near the given values of the variables. Rows are overloaded only by
/// jobs that find no room and may not be dropped.
Counts round_values(const Model& model, const std::vector<double>& values);

/// The machines that the values give a shift, rounded up.
int machines_near(const Model& model, const std::vector<double>& values, int shift);

/// A first guess: in order of start, each job takes the option with the most room.
Counts spread_evenly(const Model& model);

}  // namespace shiftclass::search
