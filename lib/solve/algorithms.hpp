// The algorithms, one to a file. Each assumes what its comment states; `solve` sees to that.
#pragma once

#include "lib/solve/budget.hpp"
#include "lib/solve/workload.hpp"

namespace shiftclass {

/// SCS with at most one staffed shift and no licences: FSP, by Lemma 1.
Result solve_fixed_jobs(const Workload& work);

/// MSCS without licences where G(S) has no edge, so MFSP too: Lemma 6. Nothing is returned at a
/// limit.
std::optional<Result> solve_edgeless(const Workload& work, const Budget& budget);

/// SCS with at most two staffed shifts, and any licences: CS, by one feasible flow.
Result solve_two_classes(const Workload& work);

/// SCS without licences where G(S) is bipartite: Lemma 9, and so Corollary 10.
Result solve_bipartite(const Workload& work);

/// SCS without licences: the paper's cut wherever it is allowed, Lemma 9 for bipartite pieces, the
/// search for the others, and pasting.
Result solve_by_cutting(const Workload& work, const Budget& budget);

/// SCS without licences: flows for each piece without a triangle, and the search for the others.
Result solve_by_dichotomy(const Workload& work, const Budget& budget);

/// Preemptive SCS without licences.
Result solve_preemptive(const Workload& work);

/// SCS, MSCS or SCD, by Arkin and Silverberg's dynamic programme. It gives no certificate.
Result solve_by_states(const Workload& work, const Budget& budget);

/// SCS, MSCS or SCD, by linear programming, diving and branching.
Result solve_by_search(const Workload& work, const Budget& budget);

/// N3DM, by backtracking. It gives no certificate.
Result solve_n3dm(const N3dm& numbers, const Budget& budget);

}  // namespace shiftclass
