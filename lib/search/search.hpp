// The exact method for the NP-hard cases. docs/search.md is the guide to this folder.
#pragma once

#include "lib/ranked/ranked_instance.hpp"
#include "lib/runtime/budget.hpp"

namespace shiftclass {

/// SCS, MSCS or SCD, by presolve, dual bounds, primal heuristics, and branch and bound.
Result solve_by_search(const RankedInstance& ranked, const Budget& budget);

}  // namespace shiftclass
