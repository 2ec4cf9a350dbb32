// A bound from a worth for each job, in place of a price for each row.
//
// Pay each machine the worth of the jobs that it does. It then earns at most that of its best set
// of jobs that do not overlap, which is a longest path. The steps by which that path's length falls
// with time are prices under which each job pays its worth at least. So any worths give a leaf.
#pragma once

#include "lib/search/bounds/leaf.hpp"
#include "lib/search/model/lanes.hpp"

namespace shiftclass::engine {

struct WorthBound {
  NodeProof proof{};
  // In steps, and approximate: they only guide the heuristics.
  double unrounded = 0;
  std::vector<double> worths{};   ///< For each item.
  std::vector<double> profits{};  ///< For each shift: what a machine can earn, less its cost.
};

/// The worths are in steps. In SCD and SCS only their ratios matter. In SCS the proof is empty, or
/// says nothing.
WorthBound bound_by_worths(const RankedInstance& ranked, const LaneModel& lanes,
                           std::vector<double> worths);

/// SCD: a worth of 1 for the jobs in progress at the busiest times of which no machine can serve
/// two. SCS: for those at the time with the fewest machines to spare.
std::vector<double> worths_at_peaks(const RankedInstance& ranked, const LaneModel& lanes);

}  // namespace shiftclass::engine
