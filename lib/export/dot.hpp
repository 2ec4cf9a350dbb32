#pragma once

#include <string>
#include <vector>

#include "shiftclass/shift_set.hpp"

namespace shiftclass {

/// G(S) for Graphviz, with one printable label for each shift.
std::string to_dot(const ShiftSet& shifts, const std::vector<std::string>& labels);

}  // namespace shiftclass
