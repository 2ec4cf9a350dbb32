// The forward-backward algorithm (Rabiner, Proceedings of the IEEE 77, 1989), on the paths of one
// machine. Let the machine pick a path at random, with a probability in proportion to the product
// of the weights of its jobs. One pass backwards gives the sum of those products, which is the
// partition function. One pass forwards then gives each job's marginal: the probability that it is
// on the path.
#pragma once

#include <array>
#include <cmath>

#include "lib/search/invariant.hpp"
#include "lib/search/model/path_model.hpp"

namespace shiftclass::search {

class ForwardBackward {
 public:
  /// Sums over all the paths, from the last arc to the first, and returns the logarithm of the sum.
  /// `weight(k)` is that of the k-th arc, and below 2^700.
  template <class Weight>
  double log_partition(std::span<const PathModel::Arc> arcs, Weight weight) {
    if (steps_.size() <= arcs.size()) steps_.resize(arcs.size() + 1);
    double total = 1;
    int level = 0;
    steps_[arcs.size()] = {1, 0};
    for (std::size_t k = arcs.size(); k-- > 0;) {
      const Step& after = steps_[arcs[k].next];
      const double with = weight(k) * after.total * lower[std::min(level - after.level, 4)];
      const double share = 1 / (total + with);
      Step& step = steps_[k];
      step.take = with * share;
      step.skip = total * share;
      for (total += with; total > 0x1p256; ++level) total *= lower[1];
      step.total = total;
      step.level = level;
      step.arriving = 0;
    }
    return std::log(total) + (level * 256 * std::log(2.0));
  }

  /// After `log_partition`: calls `visit(k, probability)` with the probability that the k-th arc is
  /// on the path.
  template <class Visit>
  void marginals(std::span<const PathModel::Arc> arcs, Visit visit) {
    double here = 1;
    for (std::size_t k = 0; k < arcs.size(); ++k) {
      here += steps_[k].arriving;
      const double probability = here * steps_[k].take;
      steps_[arcs[k].next].arriving += probability;
      here *= steps_[k].skip;
      SHIFTCLASS_INVARIANT(probability >= 0 && probability <= 1 + 1e-6);
      visit(k, probability);
    }
  }

 private:
  // The sums outgrow a double, so that each is `total` times 2 to the 256 times `level`.
  struct Step {
    double total = 1;
    int level = 0;
    double take = 0, skip = 0, arriving = 0;
  };
  static constexpr std::array<double, 5> lower = {1, 0x1p-256, 0x1p-512, 0x1p-768, 0};

  std::vector<Step> steps_;
};

/// While it lives, this thread takes numbers below 10^-308 for 0. Probabilities get that small, and
/// the processor would take a hundred times as long over them.
class FlushToZero {
 public:
  FlushToZero();
  ~FlushToZero();
  FlushToZero(const FlushToZero&) = delete;
  FlushToZero& operator=(const FlushToZero&) = delete;

 private:
  [[maybe_unused]] unsigned before_ = 0;
};

}  // namespace shiftclass::search
