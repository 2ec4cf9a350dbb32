// The methods that try every possibility. They give no certificate.
#pragma once

#include "lib/ranked/ranked_instance.hpp"
#include "lib/runtime/budget.hpp"

namespace shiftclass {

/// SCS, MSCS or SCD, by Arkin and Silverberg's dynamic programme.
Result solve_by_states(const RankedInstance& ranked, const Budget& budget);

/// N3DM, by backtracking.
Result solve_n3dm(const N3dm& numbers, const Budget& budget);

}  // namespace shiftclass
