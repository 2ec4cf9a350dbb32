// SAT, and clique, reduce to MSCS on S1 and on S2 with every job worth 1. Each says which clauses
// its variables must satisfy, and lanes.hpp makes the jobs. The source is a yes exactly when all
// jobs but one for each variable can be placed.
#pragma once

#include "reductions/facts.hpp"
#include "reductions/lanes.hpp"

namespace shiftclass::reduction {

/// A clause with both literals of a variable would give its lanes a job that frees a machine for
/// both values when it is dropped. Such a clause is always true, and goes.
Formula without_tautologies(Formula formula);

/// A variable is 1 for true and 2 for false. A clause is cut twice in each block.
Lanes lanes_of(const Formula& formula, EdgeShape shape);

/// The ith smallest vertex of the set is one of N from i on, and variable i says which. A clause
/// rules out each pair of choices that is out of order, or that the graph forbids.
Lanes lanes_of(const Graph& graph, EdgeShape shape);

inline Fact has_equal_values(const Instance& target) {
  return {"each job is worth 1",
          std::ranges::all_of(target.jobs, [](const Job& job) { return job.value == 1; })};
}

/// From sat; from any other problem, it is the one from clique and independent set.
Reduction equal_values(Problem source, EdgeShape shape);

}  // namespace shiftclass::reduction
