#pragma once

#include "lib/polynomial/seam.hpp"
#include "lib/runtime/budget.hpp"

namespace shiftclass {

/// A method that solves SCS on any shifts. It gets the pieces that the flows cannot decide.
using GeneralMethod = Result (*)(const RankedInstance&, const Budget&);

/// SCS without licences: the paper's cut wherever it is allowed, Lemma 9 for bipartite pieces,
/// `general` for the others, and pasting.
Result solve_by_cutting(const RankedInstance& ranked, const Budget& budget, GeneralMethod general);

/// SCS without licences: flows for each piece without a triangle, and `general` for the others.
/// The verifier passes another `join`, to watch the steps at a seam or to break them.
Result solve_by_dichotomy(const RankedInstance& ranked, const Budget& budget, GeneralMethod general,
                          const std::function<Seam::Joined(const Seam&)>& join = join_at_seam);

}  // namespace shiftclass
