// What is tried before, and beside, branching. Effort is counted in work, never in time, so that
// every run does the same.
#pragma once

#include "lib/search/incumbent.hpp"

namespace shiftclass::engine {

class Heuristics {
 public:
  /// It refers to all four.
  Heuristics(const Workload& work, const Model& model, const Watch& watch, Incumbent& incumbent)
      : work_(&work), model_(&model), watch_(&watch), incumbent_(&incumbent) {}

  struct HeadStart {
    NodeProof root{};
    Counts counts{};  ///< To start the simplex method from.
  };

  /// A greedy guess, local search for SCS, and on a model that the simplex method finds hard, the
  /// first-order method. Together they often settle it.
  HeadStart head_start();

  /// Rounds the values of a relaxation and repairs them, aiming at `goal` steps.
  Counts repair_near(const std::vector<double>& values, const std::vector<double>& prices,
                     const Rational& goal, int patience);

 private:
  Counts repair_counts(Counts start, std::vector<int> machines, const std::vector<double>& prices,
                       const Rational& goal, int patience);
  void approach_by_first_order(HeadStart& state);

  const Workload* work_;
  const Model* model_;
  const Watch* watch_;
  Incumbent* incumbent_;
  unsigned repairs_ = 0;
};

}  // namespace shiftclass::engine
