// The pricing problem: the paths of greatest gain through one segment, in floating point.
#pragma once

#include <map>

#include "lib/runtime/budget.hpp"
#include "planner/duties/bounds/network.hpp"

namespace shiftclass::duties {

inline constexpr double forbidden = -1e100;

struct PathGains {
  double weight = 0;  ///< Of the cost of travel.
  std::vector<double> of_node{};
  std::vector<double> of_first{};  ///< A path gains this too if it begins at the node,
  std::vector<double> of_last{};   ///< and this if it ends there. Neither is positive.
  std::map<std::pair<int, int>, double> of_succession{};  ///< By seats.
  std::vector<Limit> limits{};                            ///< That hold, in order of begin.
};

struct PricingEffort {
  double threshold = 0;    ///< Only paths that gain more are of interest.
  std::size_t widest = 0;  ///< The most labels that a node keeps.
  std::size_t paths = 1;   ///< The most that are returned.
  double tolerance = 0;    ///< The bound may be this much more than the gain.
};

struct Priced {
  std::vector<std::vector<int>> paths{};  ///< Their seats. The best is first, and they share few.
  double gain = 0;                        ///< Of the best, or else the threshold.
  double bound = 0;                       ///< No path gains more.
  std::int64_t work = 0;
};

Priced price(const Model& model, const Segment& segment, const PathGains& gains,
             const PricingEffort& effort, const Budget& budget);

}  // namespace shiftclass::duties
