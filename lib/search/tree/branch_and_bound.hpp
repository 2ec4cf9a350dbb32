#pragma once

#include <optional>

#include "lib/search/callbacks.hpp"
#include "lib/search/model/model.hpp"

namespace shiftclass::search {

struct SearchResult {
  std::optional<Counts> best{};
  bool finished = false;  ///< `best` is optimal, or there is no solution.
  /// Proves that, or at a limit a bound. It is empty where SCS has a solution or is undecided.
  std::vector<TreeNode> tree{};
};

/// Branch and bound on one model. Unless it is stopped, its result depends on the model alone.
SearchResult branch_and_bound(const RankedInstance& ranked, const Model& model,
                              const Callbacks& callbacks);

}  // namespace shiftclass::search
