// The capacity rows of one shift: the maximal cliques of the interval graph of its jobs, found in
// one sweep over time. Every other row of that shift is implied by one of these.
#pragma once

#include <vector>

#include "lib/structure/axis.hpp"

namespace shiftclass {

/// Equal jobs that may be put on the shift, or must be.
struct JobBundle {
  Span span{};
  int count = 0;
  bool forced = false;
};

struct Clique {
  int gap = 0;
  int jobs = 0;
  int forced = 0;
  int latest_start = 0;     ///< Among the jobs that are not forced; 0 if there is none.
  int earliest_finish = 0;  ///< Likewise; the largest int if there is none.
};

/// The maximal sets of overlapping jobs, in order of time. The bundles are in order of start.
std::vector<Clique> maximal_cliques(const std::vector<JobBundle>& bundles);

/// Without those that a neighbour implies, since it has the same free jobs and as many forced ones.
std::vector<Clique> undominated(const std::vector<Clique>& cliques);

}  // namespace shiftclass
