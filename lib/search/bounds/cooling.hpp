// Worths whose bound is that of the linear relaxation, with no linear algebra.
//
// Let each machine pick its jobs at random, with a chance of e to the sharpness times its profit.
// The dual is then smooth, and a worth is right when its job is picked once on average. As in
// Sinkhorn's scaling, each worth moves by the logarithm of that ratio, here with momentum. The
// smooth optimum is off by a term in 1 / sharpness, which Richardson's extrapolation from two
// sharpnesses removes.
#pragma once

#include <functional>
#include <random>

#include "lib/search/model/chain.hpp"

namespace shiftclass::engine {

class Cooling {
 public:
  /// It refers to the model. The worths to start from are in steps.
  Cooling(const LaneModel& lanes, const std::vector<double>& worths);

  /// Settles at the next sharpness. False if there is none, or `goes_on`, which is asked after each
  /// pass over the pairs, says no.
  bool next_stage(const std::function<bool()>& goes_on);

  /// In steps. They mean little before the second stage.
  [[nodiscard]] std::vector<double> worths() const;

  /// One step of a dive in SCD. Each shift's cost is bent towards the whole number of machines that
  /// it is nearest to, by a random amount up to `force`. It returns those numbers.
  std::vector<int> lean(double force, std::mt19937_64& random);

 private:
  void pass();

  const LaneModel* lanes_;
  double unit_ = 1;  // The steps that the sharpness is counted in.
  double sharpness_;
  int stages_ = 0;
  std::vector<double> exponents_;  // Each is the sharpness times a worth.
  std::vector<double> slopes_;     // Of those against the sharpness.
  std::vector<double> speeds_, weights_, picked_;
  std::vector<double> hired_, leanings_;  // For each shift.
  Chain chain_;
};

}  // namespace shiftclass::engine
