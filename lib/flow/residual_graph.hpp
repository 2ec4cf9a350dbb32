#pragma once

#include <numeric>
#include <vector>

#include "lib/flow/flow.hpp"

namespace shiftclass {

/// Both directions of each arc, with the steps out of a node side by side. It starts with no flow.
struct ResidualGraph {
  struct Step {
    int to = 0;
    int reverse = 0;
    std::int64_t room = 0;
  };

  explicit ResidualGraph(const Network& network)
      : first(network.supply.size() + 1), steps(2 * network.arcs.size()) {
    for (const Network::Arc& arc : network.arcs) {
      ++first[arc.from + 1];
      ++first[arc.to + 1];
    }
    std::partial_sum(first.begin(), first.end(), first.begin());
    std::vector<int> next = first;
    forward.reserve(network.arcs.size());
    for (const Network::Arc& arc : network.arcs) {
      const int there = next[arc.from]++;
      const int back = next[arc.to]++;
      steps[there] = {arc.to, back, arc.capacity};
      steps[back] = {arc.from, there, 0};
      forward.push_back(there);
    }
  }

  void push(int step, std::int64_t amount) {
    steps[step].room -= amount;
    steps[steps[step].reverse].room += amount;
  }

  [[nodiscard]] int tail(int step) const { return steps[steps[step].reverse].to; }

  [[nodiscard]] Flow flow() const {
    Flow amounts;
    amounts.reserve(forward.size());
    for (const int step : forward) amounts.push_back(steps[steps[step].reverse].room);
    return amounts;
  }

  std::vector<int> first;  ///< The steps out of node v are first[v] to first[v + 1] - 1.
  std::vector<Step> steps;
  std::vector<int> forward;  ///< The step along each arc.
};

}  // namespace shiftclass
