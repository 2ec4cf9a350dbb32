// Approximate prices and values, by a first-order method.
//
// The relaxation of a busy day with many shifts is so degenerate that the simplex method needs
// tens of thousands of pivots. A certificate does not need a vertex: any prices give a bound, and
// it is enough that they come within one step of the optimum. This is the primal-dual hybrid
// gradient method of Chambolle and Pock, with the restarted Halpern iteration of Lu and Yang.
// Prefix sums make one iteration linear in the options, however long the jobs are.
#pragma once

#include <vector>

#include "lib/search/bounds/class_blocks.hpp"

namespace shiftclass::engine {

class FirstOrder {
 public:
  /// It refers to the model, whose values and costs must be small enough for floating point.
  FirstOrder(const Model& model, const Counts& start);

  void iterate(int iterations);
  void fix_machines(int shift, int machines);

  [[nodiscard]] std::vector<double> values() const;
  [[nodiscard]] std::vector<double> prices() const;
  /// The objective of the values, less what their overloads would cost at the prices.
  [[nodiscard]] double estimate() const;

 private:
  struct Point {
    std::vector<double> values;  // Of the blocks' slots, and then the machines of each shift.
    std::vector<double> prices;
  };

  void step();
  void consider_restart();
  [[nodiscard]] std::pair<double, double> distance(const Point& x, const Point& y) const;

  const Model* model_;
  ClassBlocks blocks_;
  std::vector<double> gains_;  // Of each variable.
  std::vector<double> row_step_, shift_step_;
  std::vector<double> fewest_, most_;  // Machines of each shift.
  Point anchor_, current_, latest_;
  std::vector<double> before_, loads_;  // Scratch.
  double balance_ = 1;                  // Of the prices' steps against the values'.
  double first_residual_ = 0;
  int since_restart_ = 0;
  int iterations_ = 0;
};

}  // namespace shiftclass::engine
