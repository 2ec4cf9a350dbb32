// The primal heuristics that start from a solution of the LP relaxation: rounding, repair, and
// diving (Berthold, Primal Heuristics for Mixed Integer Programs, 2006). They do most for wide
// models.
#pragma once

#include "lib/search/root_node.hpp"

namespace shiftclass::search {

class LpHeuristics {
 public:
  /// It refers to all four.
  LpHeuristics(const RankedInstance& ranked, const Model& model, RootNode& root,
               Incumbent& incumbent)
      : ranked_(&ranked), model_(&model), root_(&root), incumbent_(&incumbent) {}

  /// All that comes before the first LP: the Lagrangian phase on a narrow model, a greedy solution
  /// and its repair, and PDHG on a model that the simplex method finds hard. Together they often
  /// close the gap. It returns counts from which to make the first basis.
  Counts run_before_lp();

  /// Rounds the values of a relaxation and repairs them, aiming at an objective of `goal` steps.
  Counts round_and_repair(const std::vector<double>& values, const std::vector<double>& prices,
                          const Rational& goal, int patience);

 private:
  Counts repair_counts(Counts start, std::vector<int> machines, const std::vector<double>& prices,
                       const Rational& goal, int patience);
  void run_pdhg(Counts& counts);

  const RankedInstance* ranked_;
  const Model* model_;
  RootNode* root_;
  Incumbent* incumbent_;
  unsigned repairs_ = 0;
};

}  // namespace shiftclass::search
