#pragma once

#include "lib/solve/algorithms.hpp"
#include "lib/solve/polynomial/seam.hpp"

namespace shiftclass {

/// solve_by_dichotomy with another way to join at a seam, so that its steps can be watched.
Result solve_by_dichotomy(const Workload& work, const Budget& budget,
                          const std::function<Seam::Joined(const Seam&)>& join);

}  // namespace shiftclass
