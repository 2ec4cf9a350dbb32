// One machine that picks its jobs at random: any set of them that do not overlap, with a chance in
// proportion to the product of their weights.
#pragma once

#include <array>
#include <cmath>

#include "lib/search/model/lanes.hpp"

namespace shiftclass::engine {

class Chain {
 public:
  /// Sums over all the sets, from the last link to the first, and returns the logarithm of the sum.
  /// `weight(k)` is that of the k-th link, and below 2^700.
  template <class Weight>
  double weigh(std::span<const LaneModel::Link> links, Weight weight) {
    if (steps_.size() <= links.size()) steps_.resize(links.size() + 1);
    double total = 1;
    int level = 0;
    steps_[links.size()] = {1, 0};
    for (std::size_t k = links.size(); k-- > 0;) {
      const Step& after = steps_[links[k].next];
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

  /// After `weigh`: calls `visit(k, chance)` with the chance that the k-th link is in the set.
  template <class Visit>
  void chances(std::span<const LaneModel::Link> links, Visit visit) {
    double here = 1;
    for (std::size_t k = 0; k < links.size(); ++k) {
      here += steps_[k].arriving;
      const double chance = here * steps_[k].take;
      steps_[links[k].next].arriving += chance;
      here *= steps_[k].skip;
      visit(k, chance);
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

/// While it lives, this thread takes numbers below 10^-308 for 0. Chances get that small, and the
/// processor would take a hundred times as long over them.
class NoTinyNumbers {
 public:
  NoTinyNumbers();
  ~NoTinyNumbers();
  NoTinyNumbers(const NoTinyNumbers&) = delete;
  NoTinyNumbers& operator=(const NoTinyNumbers&) = delete;

 private:
  [[maybe_unused]] unsigned before_ = 0;
};

}  // namespace shiftclass::engine
