// The heuristics for wide models, which round a relaxation and repair it by flows.
#pragma once

#include "lib/search/root.hpp"

namespace shiftclass::engine {

class Heuristics {
 public:
  /// It refers to all four.
  Heuristics(const RankedInstance& ranked, const Model& model, Root& root, Incumbent& incumbent)
      : ranked_(&ranked), model_(&model), root_(&root), incumbent_(&incumbent) {}

  /// A greedy guess, local search for SCS, and on a model that the simplex method finds hard, the
  /// first-order method. Together they often settle it. It returns counts to start the simplex
  /// from.
  Counts head_start();

  /// Rounds the values of a relaxation and repairs them, aiming at `goal` steps.
  Counts repair_near(const std::vector<double>& values, const std::vector<double>& prices,
                     const Rational& goal, int patience);

 private:
  Counts repair_counts(Counts start, std::vector<int> machines, const std::vector<double>& prices,
                       const Rational& goal, int patience);
  void approach_by_first_order(Counts& counts);

  const RankedInstance* ranked_;
  const Model* model_;
  Root* root_;
  Incumbent* incumbent_;
  unsigned repairs_ = 0;
};

}  // namespace shiftclass::engine
