// Lagrangian relaxation (Geoffrion, Mathematical Programming Study 2, 1974) of the constraints that
// each job is done once. There is a multiplier for each job, where the LP has a price for each row.
//
// Pay each machine the multipliers of the jobs that it does. The machines are then independent, and
// each earns at most the length of its longest path. The drops of that length along the time axis
// are prices on the rows, under which each job pays at least its multiplier. So any multipliers
// give a leaf of a certificate.
#pragma once

#include "lib/search/bounds/safe_bound.hpp"
#include "lib/search/model/path_model.hpp"

namespace shiftclass::search {

struct LagrangianBound {
  NodeProof proof{};
  // In steps, and approximate: they only guide the heuristics.
  double value = 0;                   ///< The bound before it is rounded down.
  std::vector<double> multipliers{};  ///< For each item.
  std::vector<double> profits{};      ///< For each shift: what a machine can earn, less its cost.
};

/// The multipliers are in steps. In SCD and SCS only their ratios matter. In SCS the proof shows
/// infeasibility, or says nothing.
LagrangianBound lagrangian_bound(const RankedInstance& ranked, const PathModel& paths,
                                 std::vector<double> multipliers);

/// The multipliers of the clique bound. Jobs that are in progress at one time each need a machine.
/// In SCD it picks times so far apart that no shift covers two of them, with the most such jobs in
/// all: 5 jobs at 08:00 and 4 at 20:00 need 9 people, if no shift is that long. Those jobs get 1,
/// and the others 0. In SCS it picks the one time with the fewest machines to spare.
std::vector<double> clique_multipliers(const RankedInstance& ranked, const PathModel& paths);

}  // namespace shiftclass::search
