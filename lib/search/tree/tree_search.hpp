#pragma once

#include <functional>
#include <optional>

#include "lib/search/incumbent.hpp"

namespace shiftclass::engine {

struct Searched {
  std::optional<Counts> best{};
  bool finished = false;  ///< `best` is optimal, or there is no solution.
  /// Proves that, or at a limit a bound. It is empty where SCS has a solution or is undecided.
  std::vector<TreeNode> tree{};
};

/// Branch and bound on one model. Unless it is stopped, its result depends on the model alone.
Searched search(const RankedInstance& ranked, const Model& model, const Watch& watch);

}  // namespace shiftclass::engine
