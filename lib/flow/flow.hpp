// The two flow problems. Each returns a solution or an obstruction.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "shiftclass/rational.hpp"

namespace shiftclass {

struct Network {
  struct Arc {
    int from = 0;
    int to = 0;
    std::int64_t capacity = 0;
  };
  std::vector<std::int64_t> supply{};  ///< Of each node; they add up to 0.
  std::vector<Arc> arcs{};
};

using Flow = std::vector<std::int64_t>;

struct Feasibility {
  std::optional<Flow> flow{};
  /// If there is no flow: nodes that supply more than the arcs out of them can carry.
  std::vector<bool> barrier{};
};

Feasibility feasible_flow(const Network& network);

struct CheapestFlow {
  Flow flow{};
  /// cost + potential[from] - potential[to] is >= 0 on an arc with room, and <= 0 on one with flow.
  std::vector<Rational> potential{};
};

/// Some flow must exist. `start` is a guess, which need not be balanced. Nothing is returned once
/// `stop` returns true.
std::optional<CheapestFlow> cheapest_flow(const Network& network,
                                          const std::vector<Rational>& costs, Flow start,
                                          const std::function<bool()>& stop);

}  // namespace shiftclass
