#pragma once

#include "planner/duties/bounds/column_generation.hpp"
#include "planner/duties/heuristics/roster.hpp"

namespace shiftclass::duties {

/// From the master's solution, in which these columns are fixed, to a plan or as much of one as it
/// can make. It gives up once the objective is below `least`. It leaves columns fixed.
Plan dive_for_plan(Master& master, ColumnGeneration& generation, std::vector<std::size_t> fixed,
                   double least, Random& random);

}  // namespace shiftclass::duties
