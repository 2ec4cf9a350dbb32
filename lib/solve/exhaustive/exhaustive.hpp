// The methods that try every possibility. They give no certificate.
#pragma once

#include "lib/ranked/ranked_instance.hpp"
#include "lib/runtime/budget.hpp"

namespace shiftclass {

/// SCS, MSCS or SCD, by Arkin and Silverberg's dynamic programme.
Result solve_by_states(const RankedInstance& ranked, const Budget& budget);

/// N3DM, by backtracking.
Result solve_n3dm(const N3dm& numbers, const Budget& budget);

/// These two are for trying reductions on small sources, and are no match for a SAT solver.
Result solve_formula(const Formula& formula, const Budget& budget);
Result solve_graph(const Graph& graph, const Budget& budget);

}  // namespace shiftclass
