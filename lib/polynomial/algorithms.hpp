// The polynomial algorithms, one to a file. Each assumes what its comment states; `solve` sees to
// that. Those that cut time into pieces are in dichotomy.hpp.
#pragma once

#include "lib/ranked/ranked_instance.hpp"
#include "lib/runtime/budget.hpp"

namespace shiftclass {

/// SCS with at most one staffed shift and no licences: FSP, by Lemma 1.
Result solve_fixed_jobs(const RankedInstance& ranked);

/// MSCS without licences where G(S) has no edge, so MFSP too: Lemma 6. Nothing is returned at a
/// limit.
std::optional<Result> solve_edgeless(const RankedInstance& ranked, const Budget& budget);

/// SCS with at most two staffed shifts, and any licences: CS, by one feasible flow.
Result solve_two_classes(const RankedInstance& ranked);

/// SCS without licences where G(S) is bipartite: Lemma 9, and so Corollary 10.
Result solve_bipartite(const RankedInstance& ranked);

/// Preemptive SCS without licences.
Result solve_preemptive(const RankedInstance& ranked);

}  // namespace shiftclass
