// The primal-dual hybrid gradient method, PDHG (Chambolle and Pock, Journal of Mathematical Imaging
// and Vision 40, 2011), with the restarted Halpern iteration (Lu and Yang, arXiv:2407.16144, 2024).
// It is a first-order method that gives approximate values and prices of the LP relaxation.
//
// The relaxation of a busy day with many shifts is so degenerate that the simplex method needs tens
// of thousands of pivots. A certificate does not need a vertex: any prices give a bound, and it is
// enough that they come within one step of the optimum. Prefix sums make one iteration linear in
// the options, however long the jobs are.
#pragma once

#include <vector>

#include "lib/search/bounds/pdhg_primal_step.hpp"

namespace shiftclass::search {

class Pdhg {
 public:
  /// It refers to the model, whose values and costs must be small enough for floating point.
  Pdhg(const Model& model, const Counts& start);

  void iterate(int iterations);
  void fix_machines(int shift, int machines);

  [[nodiscard]] std::vector<double> values() const;
  [[nodiscard]] std::vector<double> prices() const;
  /// The objective of the values, less what their overloads would cost at the prices.
  [[nodiscard]] double estimate() const;

 private:
  struct Point {
    std::vector<double> values;  // Of the primal step's slots, and then the machines of each shift.
    std::vector<double> prices;
  };

  void step();
  void consider_restart();
  [[nodiscard]] std::pair<double, double> distance(const Point& x, const Point& y) const;

  const Model* model_;
  PdhgPrimalStep primal_step_;
  std::vector<double> gains_;  // Of each variable.
  std::vector<double> row_step_, shift_step_;
  std::vector<double> fewest_, most_;  // Machines of each shift.
  Point anchor_, current_, latest_;
  std::vector<double> before_, loads_;  // Scratch.
  double primal_weight_ = 1;            // The size of the dual steps against the primal ones.
  double first_residual_ = 0;
  int since_restart_ = 0;
  int iterations_ = 0;
};

}  // namespace shiftclass::search
