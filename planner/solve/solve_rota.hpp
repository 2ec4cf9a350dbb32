#pragma once

#include "planner/rules/reduction.hpp"

namespace shiftclass::rules {

/// solve_rota by these steps, and without the check of its answer.
Result solve_through(const Rota& rota, const SolveOptions& options,
                     const std::vector<Step>& through);

}  // namespace shiftclass::rules
