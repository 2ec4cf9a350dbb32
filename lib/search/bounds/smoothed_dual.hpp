// The smoothed Lagrangian dual, by entropic smoothing (Nesterov, Mathematical Programming 103,
// 2005). It finds multipliers whose bound is that of the LP relaxation, with no linear algebra.
//
// The dual is not smooth, since each machine takes its one best path. Let each machine instead pick
// a path at random, with a probability in proportion to exp(beta * profit), where beta is the
// inverse temperature. The dual is then smooth, and a multiplier is optimal when its job is covered
// once on average. As in Sinkhorn's matrix scaling, each multiplier moves by the logarithm of its
// coverage, here with momentum. The smoothed optimum is off by a term in 1 / beta. Each stage
// doubles beta, and Richardson extrapolation from the last two stages removes that term.
#pragma once

#include <functional>
#include <random>

#include "lib/search/model/forward_backward.hpp"

namespace shiftclass::search {

class SmoothedDual {
 public:
  /// It refers to the model. The multipliers to start from are in steps.
  SmoothedDual(const PathModel& paths, const std::vector<double>& multipliers);

  /// Optimises at the next inverse temperature. False if there is none, or `goes_on`, which is
  /// asked after each pass over the pairs, says no.
  bool next_stage(const std::function<bool()>& goes_on);

  /// In steps. They mean little before the second stage.
  [[nodiscard]] std::vector<double> multipliers() const;

  /// One step of a dive in SCD. Each shift's cost is biased towards the whole number of machines
  /// that it is nearest to, by a random amount up to `force`. It returns those numbers.
  std::vector<int> dive_step(double force, std::mt19937_64& random);

 private:
  void pass();

  const PathModel* paths_;
  double unit_ = 1;  // The largest value or cost. Profits are divided by it.
  double beta_;
  int stages_ = 0;
  std::vector<double> exponents_;  // Each is beta times a multiplier.
  std::vector<double> slopes_;     // Of those against beta: the extrapolated multipliers.
  std::vector<double> velocities_, weights_, coverage_;
  std::vector<double> hired_, cost_biases_;  // For each shift.
  ForwardBackward sums_;
};

}  // namespace shiftclass::search
